package org.sunkeeper.analytics.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.washes.Wash;

class VerificationTest {
  private static final double RATE = 0.0025;

  private static Verdict verdict(Diary diary) {
    return diary.withOrderDone(40).findings().verdicts().get(0);
  }

  @Test
  void aCleaningThatShowsIsVerifiedWithItsEnergy() {
    Verdict verdict = verdict(new Diary(61, day -> 1 - RATE * (day % 40)));

    assertThat(verdict.outcome()).isEqualTo(Verdict.Outcome.VERIFIED);
    // A tenth more light, on the 20 days after it.
    assertThat(verdict.regainedKwh()).isCloseTo(0.1 * 20 * Diary.CLEAN_KWH, withinPercentage(8));
  }

  @Test
  void dirtThatStaysMeansNotSeenAndTheArrayIsStillDue() {
    SoilingFindings found = new Diary(50, day -> 1 - RATE * day).withOrderDone(40).findings();

    assertThat(found.verdicts()).containsExactly(new Verdict(Verdict.Outcome.NOT_SEEN, null));
    assertThat(found.cleanings()).isEmpty();
    assertThat(found.outlook().loss()).isCloseTo(49 * RATE, within(0.01));
  }

  @Test
  void onACleanArrayItIsTooSmallToTell() {
    assertThat(verdict(new Diary(60, day -> 1)).outcome())
        .isEqualTo(Verdict.Outcome.TOO_SMALL_TO_TELL);
  }

  @Test
  void aHeavyRainOnTheSameDayTakesTheCredit() {
    Diary diary =
        new Diary(60, day -> 1 - RATE * (day % 40)).withGauge(60, day -> day == 40 ? 20 : 0);

    assertThat(verdict(diary).outcome()).isEqualTo(Verdict.Outcome.TOO_SMALL_TO_TELL);
  }

  @Test
  void untilReadingsComeItWaitsAndNoCrewIsSentAgain() {
    SoilingFindings found = new Diary(40, day -> 1 - RATE * day).withOrderDone(40).findings();

    assertThat(found.verdicts().get(0).outcome()).isEqualTo(Verdict.Outcome.PENDING);
    assertThat(found.outlook().loss()).isZero();
  }

  @Test
  void withoutASoilingRatioTheWashItselfVerifiesIt() {
    Diary diary = new Diary(0, day -> 1);
    diary.washes.add(new Wash(Diary.at(40, 7.5), 0.9));

    assertThat(verdict(diary)).isEqualTo(new Verdict(Verdict.Outcome.VERIFIED, null));
  }
}
