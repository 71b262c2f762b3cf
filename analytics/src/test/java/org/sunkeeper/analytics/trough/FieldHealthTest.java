package org.sunkeeper.analytics.trough;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FieldHealthTest {
  private static final LocalDate FIRST = LocalDate.of(2024, 5, 1);
  private static final Calibration SOUND = FieldSimulator.acurex(0.75, 1);

  private static SimulatedField afterThreeSoundDays() {
    SimulatedField field = new SimulatedField(FIRST, true);
    IntStream.range(0, 3).forEach(day -> field.addDay(List.of(SOUND), day == 1, day));
    return field;
  }

  @Test
  void aSoundLoopHasNoFinding() {
    assertThat(afterThreeSoundDays().kinds().get(0)).isEmpty();
  }

  @Test
  void aTripledLossIsFoundOnItsDayAndIsNoDirtAndEndsWithItsRepair() {
    SimulatedField field =
        afterThreeSoundDays().addDay(List.of(FieldSimulator.acurex(0.75, 3)), false, 7);

    assertThat(field.standings().get(0).findings())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.kind()).isEqualTo(Finding.Kind.LOSS_RISEN);
              assertThat(Logged.ALMERIA.dateOf(found.sinceMs())).isEqualTo(FIRST.plusDays(3));
              assertThat(found.value())
                  .isCloseTo(3 * 1.82 * 175 * (0.00249 * 175 - 0.06133), withinPercentage(5));
            });
    assertThat(field.addDay(List.of(SOUND), false, 8).kinds().get(0)).isEmpty();
  }

  @Test
  void mirrorsThatLoseFivePercentAreDirtyAndNoLoss() {
    SimulatedField field =
        afterThreeSoundDays().addDay(List.of(FieldSimulator.acurex(0.95 * 0.75, 1)), true, 7);

    assertThat(field.kinds().get(0)).containsExactly(Finding.Kind.DIRTY);
    assertThat(field.newest(0).fit().efficiency())
        .isCloseTo(0.765 * 0.75 * 0.95, withinPercentage(1));
  }

  @Test
  void aLoopThatWasDirtyFromItsFirstDayShowsBesideItsNeighbours() {
    List<Calibration> loops = List.of(SOUND, FieldSimulator.acurex(0.68, 1), SOUND, SOUND);

    assertThat(new SimulatedField(FIRST, true).addDay(loops, false, 1).kinds())
        .containsExactly(List.of(), List.of(Finding.Kind.DIRTY), List.of(), List.of());
    assertThat(new SimulatedField(FIRST, false).addDay(loops, false, 1).kinds())
        .containsExactly(List.of(), List.of(Finding.Kind.BEHIND_FIELD), List.of(), List.of());
  }

  @Test
  void ofTwoLoopsNeitherIsTheOddOne() {
    assertThat(
            new SimulatedField(FIRST, false)
                .addDay(List.of(SOUND, FieldSimulator.acurex(0.6, 1)), false, 1)
                .kinds())
        .containsExactly(List.of(), List.of());
  }

  @Test
  void theMeasuredCollectorRaisesNoAlarm() {
    HotSpell.Limit limit = new HotSpell.Limit(400, 10);
    List<LoopDay> days =
        Stream.of("2016-06-29", "2016-07-01", "2016-07-04")
            .map(EuroTrough::on)
            .map(
                day ->
                    DayAnalysis.of(
                            day.date(),
                            Logged.ALMERIA,
                            day.samples(),
                            Calibration.usual(EuroTrough.LOOP),
                            limit)
                        .orElseThrow()
                        .day())
            .toList();

    for (int count = 1; count <= 3; count++) {
      assertThat(days.get(count - 1).doubt()).isNull();
      assertThat(
              FieldHealth.of(
                      Logged.ALMERIA,
                      List.of(
                          new FieldHealth.Member(
                              EuroTrough.LOOP, limit, true, days.subList(0, count))))
                  .get(0)
                  .findings())
          .isEmpty();
    }
  }
}
