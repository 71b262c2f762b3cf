package org.sunkeeper.analytics.registration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.plant.Plane;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Stamping;

/** Measured plants, as they are registered and with injected errors. */
class RegistrationTest {

  private static void assertSilent(Registration found) {
    assertThat(found.plane()).isEmpty();
    assertThat(found.ratedW()).isEmpty();
    assertThat(found.clock()).isEmpty();
    assertThat(found.misplaced()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rtc",
        "eugene",
        "ca_home",
        "golden",
        "hebei0",
        "henderson",
        "hk_tower",
        "india1",
        "madrid2019",
        "reunion",
        "tracker",
        "utility"
      })
  void shadeSnowFaultsAndHazeAreNoWrongSettings(String plant) {
    for (Logged array : Logged.arraysOf(plant)) {
      Registration found = array.check();
      assertSilent(found);
      assertThat(found.stamping())
          .isEqualTo(plant.equals("hk_tower") ? Optional.of(Stamping.END) : Optional.empty());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"golden", "hebei0", "hk_tower", "utility"})
  void nothingIsSaidAsTheReadingsArrive(String plant) {
    Logged array = Logged.of(plant);
    LocalDate first = array.days().first();
    first
        .datesUntil(array.days().last(), Period.ofWeeks(8))
        .forEach(last -> assertSilent(array.check(new Days(first, last))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rtc", "eugene", "madrid2019", "reunion", "utility"})
  void aWrongTiltIsFound(String plant) {
    PvArray real = Logged.of(plant).array();
    Registration found = Logged.of(plant).facing(real.tilt() + 25, real.azimuth()).check();

    assertThat(found.plane().orElseThrow().degreesTo(Plane.of(real))).isLessThan(10);
    assertThat(found.misplaced()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rtc", "eugene", "golden", "madrid2019", "utility"})
  void aWrongAzimuthIsFound(String plant) {
    PvArray real = Logged.of(plant).array();
    Registration found = Logged.of(plant).facing(real.tilt(), real.azimuth() + 45).check();

    assertThat(found.plane().orElseThrow().degreesTo(Plane.of(real))).isLessThan(10);
    assertThat(found.misplaced()).isEmpty();
  }

  @Test
  void aTrackerIsOfferedNoPlane() {
    Registration found = Logged.of("tracker").facing(25, 180).check();

    assertThat(found.shape()).isEqualTo(Registration.Shape.TRACKER);
    assertSilent(found);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rtc", "ca_home", "hebei0", "reunion", "tracker", "utility"})
  void aHalvedOrDoubledRatingIsFound(String plant) {
    Logged array = Logged.of(plant);
    for (double factor : new double[] {0.5, 2}) {
      assertThat(array.rated(factor).check().ratedW().orElseThrow() / array.array().ratedPowerW())
          .isCloseTo(1, within(0.2));
    }
  }

  @Test
  void aClockThatIsWrongInSummerIsDatedAndLeavesThePlaneAlone() {
    Days summer = new Days(LocalDate.of(2020, 3, 8), LocalDate.of(2020, 10, 31));
    Registration found = Logged.of("golden").late(1, summer::contains).check();

    ClockError clock = found.clock().orElseThrow();
    assertThat(clock.hoursLate()).isCloseTo(1, within(0.2));
    assertThat(clock.days().first()).isCloseTo(summer.first(), within(5, ChronoUnit.DAYS));
    assertThat(clock.days().last()).isCloseTo(summer.last(), within(5, ChronoUnit.DAYS));
    assertThat(found.plane()).isEmpty();
    assertThat(found.misplaced()).isEmpty();
  }

  @Test
  void aClockThatIsAlwaysWrongIsGivenItsZone() {
    assertThat(Logged.of("rtc").late(-1, day -> true).check().clock().orElseThrow().zone())
        .contains(ZoneId.of("UTC-9"));
  }

  @Test
  void anInverterThatStartsLateEveryDayIsNoWrongClock() {
    Logged rtc = Logged.of("rtc");
    long[] timesMs = rtc.powerW().timesMs();
    double[] powerW = rtc.powerW().values().clone();
    Arrays.setAll(
        powerW,
        i ->
            Instant.ofEpochMilli(timesMs[i]).atZone(rtc.location().zone()).getHour() < 9
                ? 0
                : powerW[i]);

    assertSilent(
        new Logged(
                "", rtc.array(), rtc.location(), new Series(timesMs, powerW), rtc.lightWm2(), false)
            .check());
  }

  @ParameterizedTest
  @ValueSource(strings = {"rtc", "eugene", "golden", "madrid2019", "utility"})
  void aSensorInTheArraysPlaneIsNotTakenAsHorizontal(String plant) {
    Logged array = Logged.of(plant);

    assertThat(array.withLight(array.lightWm2(), true).check().misplaced())
        .extracting(Misplaced::lies)
        .containsExactly(Misplaced.Lies.IN_PLANE);
  }

  @Test
  void aHorizontalSensorIsNotTakenAsPoa() {
    Logged array = Logged.of("hebei0");

    assertThat(array.withLight(array.lightWm2(), false).check().misplaced())
        .extracting(Misplaced::lies)
        .containsExactly(Misplaced.Lies.HORIZONTAL);
  }

  /** The sensor of an array of 30° beside a simulated one that faces east. */
  @Test
  void aSensorInAThirdPlaneIsOfNoUse() {
    PvArray east = new PvArray(10, 1, 300, 40, 90, OptionalDouble.empty());
    PvSamples own =
        Simulated.healthy(new PvPlant(east, Simulated.MADRID, false), 120, Duration.ofMinutes(30));
    PvSamples south = Simulated.healthy(Simulated.PLANT, 120, Duration.ofMinutes(30));
    for (boolean ghi : new boolean[] {false, true}) {
      Registration found =
          new Logged(
                  "",
                  east,
                  Simulated.MADRID,
                  new Series(own.timesMs(), own.powerW()),
                  new Series(south.timesMs(), south.irradianceWm2()),
                  ghi)
              .check();

      assertThat(found.plane()).isEmpty();
      assertThat(found.misplaced())
          .extracting(Misplaced::lies)
          .containsExactly(Misplaced.Lies.ELSEWHERE);
      assertThat(found.misplaced().get(0).plane().degreesTo(new Plane(30, 180))).isLessThan(11);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"golden", "hebei0", "hk_tower"})
  void aSensorThatStepsDriftsOrFreezesKeepsItsPlane(String plant) {
    Logged array = Logged.of(plant);
    for (double factor : new double[] {0.7, 1.3}) {
      assertSilent(array.withLightTimes(passed -> passed > 0.5 ? factor : 1).check());
      assertSilent(array.withLightTimes(passed -> 1 + passed * (factor - 1)).check());
    }
    double[] frozen = array.lightWm2().values().clone();
    Arrays.fill(frozen, frozen.length / 2, frozen.length, 600);
    assertSilent(
        array.withLight(new Series(array.lightWm2().timesMs(), frozen), array.ghi()).check());
  }

  @Test
  void theCheckedDaysMoveOnlyOnceAFortnight() {
    LocalDate first = LocalDate.of(2020, 1, 1);

    assertThat(
            first
                .plusYears(2)
                .datesUntil(first.plusYears(2).plusDays(140))
                .map(last -> CheckedDays.of(new Days(first, last)))
                .distinct())
        .hasSizeBetween(10, 11)
        .allMatch(days -> days.count() == 364);
  }
}
