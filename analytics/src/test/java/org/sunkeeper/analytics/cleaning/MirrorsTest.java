package org.sunkeeper.analytics.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MirrorsTest {
  private static SoilingFindings findings(Diary diary, double peersLevel) {
    return SoilingFindings.of(
        new Evidence(
            Diary.UTC,
            diary.days,
            diary.rain,
            List.of(),
            Set.of(),
            List.of(),
            diary.ordersDoneMs,
            Habit.mirrors(peersLevel)));
  }

  @Test
  void aSuddenDropIsDirtThatPaysToClean() {
    Outlook outlook = findings(new Diary(30, day -> day < 20 ? 1 : 0.95), Double.NaN).outlook();

    assertThat(outlook.loss()).isCloseTo(0.05, within(0.01));
    assertThat(Advice.of(outlook, 0.1, 1)).isPresent();
  }

  @Test
  void mirrorsThatWereNeverSeenCleanAreHeldAgainstTheirNeighbours() {
    assertThat(findings(new Diary(20, day -> 0.9), 1).outlook().loss())
        .isCloseTo(0.1, within(0.01));
    assertThat(findings(new Diary(20, day -> 0.98), 1).outlook().loss()).isLessThan(0.005);
  }

  @Test
  void whatACleaningDoesNotBringBackIsNoDirt() {
    assertThat(findings(new Diary(30, day -> 0.9).withOrderDone(10), 1).outlook().loss())
        .isLessThan(0.005);
  }
}
