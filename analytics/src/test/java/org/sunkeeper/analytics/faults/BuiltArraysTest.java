package org.sunkeeper.analytics.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.faults.BuiltArray.Sensor;
import org.sunkeeper.analytics.faults.simulation.SimulatedInverter.Injected;
import org.sunkeeper.analytics.faults.simulation.SimulatedInverter.Sample;
import org.sunkeeper.analytics.faults.simulation.SimulatedSky;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Series;

/** Strings, trackers, planes and curtailment, on simulated arrays. */
class BuiltArraysTest {
  private static final Location SEVILLE = new Location(37.4, -5.9, ZoneId.of("Europe/Madrid"));
  private static final SimulatedSky SKY = new SimulatedSky(SEVILLE, 0.15, 1, 0);
  private static final LocalDate FIRST = LocalDate.of(2025, 4, 1);

  private static BuiltArray from(PvArray array, int day, int days, Injected what) {
    return BuiltArray.of(
        array,
        SKY,
        FIRST,
        days,
        BuiltArray.between(SEVILLE, FIRST.plusDays(day), FIRST.plusDays(days), what));
  }

  private static List<String> blamed(List<AnalysedDay> days) {
    return days.get(days.size() - 1).culprits().stream()
        .map(one -> (one.kind() + " " + one.sensor()).strip())
        .distinct()
        .toList();
  }

  private static Sample with(Sample sample, double[] stringsA, double angleDeg) {
    return new Sample(
        sample.acW(),
        sample.unheldW(),
        sample.voltageV(),
        stringsA,
        angleDeg,
        sample.poaWm2(),
        sample.moduleC());
  }

  @Test
  void oneDeadStringOfSixteenShowsInADayAndAWeakOneInAWeek() {
    assertThat(
            blamed(
                from(BuiltArray.FIXED, 3, 4, BuiltArray.strings(string -> string == 2 ? 0 : 1))
                    .analysed(Sensor.STRINGS, Sensor.POA)))
        .containsExactly("DEAD_STRING i3");
    assertThat(
            blamed(
                from(BuiltArray.FIXED, 10, 17, BuiltArray.strings(string -> string == 2 ? 0.9 : 1))
                    .analysed(Sensor.STRINGS)))
        .containsExactly("WEAK_STRING i3");
  }

  @Test
  void aSensorThatFeignsAFaultIsNone() {
    long fromMs = SEVILLE.startOf(FIRST.plusDays(16)).toEpochMilli();
    List<AnalysedDay> deaf =
        from(BuiltArray.FIXED, 0, 20, Injected.NOTHING)
            .misread(
                sample ->
                    with(
                        sample,
                        IntStream.range(0, 16)
                            .mapToDouble(at -> at == 2 ? 0 : sample.stringsA()[at])
                            .toArray(),
                        0),
                fromMs)
            .analysed(Sensor.STRINGS, Sensor.POA, Sensor.VOLTAGE);
    assertThat(Simulated.episodes(deaf)).isEmpty();
    assertThat(blamed(deaf)).containsExactly("CURRENT_SENSOR i3");
    List<AnalysedDay> stuck =
        from(BuiltArray.TRACKER, 0, 20, Injected.NOTHING)
            .misread(sample -> with(sample, sample.stringsA(), 30), fromMs)
            .analysed(Sensor.ANGLE, Sensor.POA);
    assertThat(Simulated.episodes(stuck)).isEmpty();
    assertThat(blamed(stuck)).containsExactly("ANGLE_SENSOR angle");
  }

  @Test
  void aStallIsNamedByItsAngleAndAStowInAGaleIsNone() {
    assertThat(
            Simulated.episodes(
                from(BuiltArray.TRACKER, 5, 6, BuiltArray.stalled(-30))
                    .analysed(Sensor.ANGLE, Sensor.POA)))
        .extracting(run -> run.faultClass().words())
        .containsExactly("Tracker stalled at 30° east");
    LocalDate gale =
        FIRST
            .datesUntil(FIRST.plusYears(3))
            .filter(date -> SKY.at(SEVILLE.solarNoonMs(date)).windMPerS() > 16)
            .findFirst()
            .orElseThrow();
    BuiltArray windy =
        BuiltArray.of(BuiltArray.TRACKER, SKY, gale.minusDays(20), 22, timeMs -> Injected.NOTHING);
    assertThat(Simulated.episodes(windy.analysed(Sensor.ANGLE, Sensor.WIND, Sensor.GHI))).isEmpty();
  }

  @Test
  void aDarkDawnIsNoOutageOfATrackerAndADeadNoonIs() {
    BuiltArray built = from(BuiltArray.TRACKER, 0, 12, Injected.NOTHING);
    long noonMs = SEVILLE.solarNoonMs(FIRST.plusDays(10));
    Function<IntPredicate, List<Run>> without =
        dead ->
            Simulated.episodes(
                new BuiltArray(
                        built.plant(),
                        FIRST,
                        built.timesMs(),
                        built.weather(),
                        IntStream.range(0, built.timesMs().length)
                            .mapToObj(
                                i -> dead.test(i) ? built.samples().get(0) : built.samples().get(i))
                            .toList(),
                        built.injected())
                    .analysed());
    IntPredicate morning =
        i -> built.timesMs()[i] < noonMs && built.timesMs()[i] > noonMs - 8 * 3_600_000;
    assertThat(without.apply(morning.and(i -> built.weather().get(i).sun().up() < 0.55))).isEmpty();
    assertThat(without.apply(morning)).hasSize(1);
  }

  @Test
  void theShapeOfTheDayTellsWhichPlaneHasLostPower() {
    List<AnalysedDay> days =
        from(BuiltArray.eastWest(30), 30, 40, BuiltArray.strings(string -> string >= 6 ? 0 : 1))
            .analysed();
    assertThat(days.get(39).culprits())
        .extracting(Culprit::kind, Culprit::figure)
        .containsOnly(tuple(Culprit.Kind.PLANE, 270.0));
  }

  @Test
  void aFlatTopIsCurtailmentWithoutAnySignal() {
    BuiltArray held = from(BuiltArray.FIXED, 12, 15, BuiltArray.limited(0.4));
    List<AnalysedDay> days = held.analysed(Sensor.POA);
    assertThat(Simulated.episodes(days)).isEmpty();
    assertThat(BuiltArray.lostKwh(days, State.CURTAILED))
        .isCloseTo(held.curtailedKwh(), withinPercentage(10));
  }

  @Test
  void soIsTheOneOfTheSharedCase() {
    Location berlin = new Location(52.5, 13.4, ZoneId.of("Europe/Berlin"));
    IntFunction<Series> column = SharedData.columns("../cases/curtailed.csv", berlin.zone());
    List<AnalysedDay> days =
        FaultAnalysis.of(
            FaultModel.ofNameplate(
                new PvPlant(
                    new PvArray(10, 1, 400, 30, 180, OptionalDouble.empty()), berlin, true)),
            PvSamples.align(
                column.apply(1), column.apply(2), Series.EMPTY, Series.EMPTY, Series.EMPTY),
            List.of(),
            null);
    assertThat(Simulated.episodes(days)).isEmpty();
    assertThat(BuiltArray.lostKwh(days, State.CURTAILED)).isPositive();
  }

  @Test
  void homesUnderAnotherSkyAreNoWitnesses() {
    PvArray home = new PvArray(12, 1, 400, 30, 180, OptionalDouble.empty());
    BuiltArray losing =
        BuiltArray.of(
            home,
            new SimulatedSky(SEVILLE, 0.4, 1, 0),
            FIRST,
            30,
            BuiltArray.between(
                SEVILLE,
                FIRST.plusDays(25),
                FIRST.plusDays(30),
                BuiltArray.strings(string -> 0.86)));
    LongFunction<List<BuiltArray>> town =
        weather ->
            IntStream.rangeClosed(1, 5)
                .mapToObj(
                    spot ->
                        BuiltArray.of(
                            home,
                            new SimulatedSky(SEVILLE, 0.4, weather, spot),
                            FIRST,
                            30,
                            timeMs -> Injected.NOTHING))
                .toList();
    assertThat(Simulated.episodes(losing.among(town.apply(1)))).hasSize(1);
    assertThat(Simulated.episodes(losing.among(town.apply(2))))
        .isEqualTo(Simulated.episodes(losing.analysed()));
  }
}
