package org.sunkeeper.analytics.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.readings.Days;

/** Measured plants against their model-labelled spans, with no training. */
class OrdinaryPlantsTest {
  private static MeasuredPlant part(String name, String from, String to) {
    MeasuredPlant plant = MeasuredPlant.read(name);
    return plant.between(plant.at(from), plant.at(to));
  }

  private static List<AnalysedDay> days(MeasuredPlant plant, String array) {
    return new PlantAnalysis(plant).days(array);
  }

  private static List<FaultClass> found(MeasuredPlant plant, String array) {
    return Simulated.episodes(days(plant, array)).stream().map(Run::faultClass).toList();
  }

  @Test
  void aPyranometerThatJumpsIsBlamedAndTheArrayIsNot() {
    List<AnalysedDay> days = days(part("hk_tower", "2022-08-01", "2023-04-01"), "a");

    assertThat(Simulated.episodes(days)).isEmpty();
    assertThat(days)
        .filteredOn(day -> day.date().isAfter(LocalDate.of(2023, 2, 14)))
        .extracting(AnalysedDay::doubt)
        .containsOnly(Doubt.IRRADIANCE_READS_HIGH);
    assertThat(days)
        .filteredOn(day -> day.date().isBefore(LocalDate.of(2023, 2, 10)))
        .extracting(AnalysedDay::doubt)
        .doesNotContain(Doubt.IRRADIANCE_READS_HIGH, Doubt.IRRADIANCE_READS_LOW);
  }

  @ParameterizedTest
  @CsvSource({
    "0.33, IRRADIANCE_READS_LOW",
    "0.7, IRRADIANCE_READS_LOW",
    "1.3, IRRADIANCE_READS_HIGH"
  })
  void anInjectedStepOfTheSensorIsBlamedFromItsStart(double gain, Doubt doubt) {
    MeasuredPlant plant = part("golden", "2020-04-21", "2020-07-25");
    long fromMs = plant.at("2020-07-01");
    List<AnalysedDay> days =
        days(
            plant.injected(Set.of("poa"), (time, value) -> time < fromMs ? value : gain * value),
            "a");

    assertThat(Simulated.episodes(days)).isEmpty();
    assertThat(days)
        .allSatisfy(
            day ->
                assertThat(day.doubt())
                    .as("%s", day.date())
                    .isEqualTo(day.date().getMonthValue() == 7 ? doubt : null));
  }

  @Test
  void aLossOfTheSameSizeIsTheArrays() {
    MeasuredPlant plant = part("golden", "2020-04-21", "2020-07-25");
    long fromMs = plant.at("2020-07-01");
    List<AnalysedDay> days =
        days(
            plant.injected(
                plant.outputOf("a"), (time, value) -> time < fromMs ? value : value / 1.3),
            "a");

    assertThat(days).extracting(AnalysedDay::doubt).containsOnlyNulls();
    assertThat(Simulated.episodes(days).get(0).startMs()).isBetween(fromMs, plant.at("2020-07-02"));
  }

  @Test
  void daysOffAreAnOutageThoughTheSensorReadsDusk() {
    MeasuredPlant plant = part("madrid2019", "2019-03-15", "2019-04-15");

    assertThat(Simulated.episodes(days(plant, "a2")))
        .filteredOn(run -> run.faultClass().state().isWithoutPower())
        .singleElement()
        .satisfies(
            run -> {
              assertThat(run.startMs()).isBetween(plant.at("2019-04-04"), plant.at("2019-04-05"));
              assertThat(run.endMs()).isBetween(plant.at("2019-04-08"), plant.at("2019-04-09"));
            });
  }

  @Test
  void anErraticInverterAndALateStartHaveTheirNames() {
    MeasuredPlant plant = part("madrid2019", "2019-04-10", "2019-05-10");

    assertThat(found(plant, "a4")).containsOnly(FaultClass.ERRATIC);
    assertThat(found(plant, "a2")).containsOnly(FaultClass.LATE_START);
  }

  @Test
  void aWinterOfShadeFromRowToRowIsOneEpisode() {
    List<Run> episodes = Simulated.episodes(days(part("utility", "2018-08-01", "2019-03-01"), "a"));

    assertThat(episodes).extracting(Run::faultClass).containsOnlyOnce(FaultClass.FIXED_SHADE);
    assertThat(episodes).noneMatch(run -> run.faultClass().stringsOut() > 0);
  }

  @Test
  void passingCloudsOverALargePlantAreNoFault() {
    assertThat(found(part("tracker", "2018-04-01", "2018-06-01"), "a")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nothing", "DC_VOLTAGE|DC_CURRENT"})
  void snowIsSnow(String missing) {
    assertThat(found(part("golden", "2020-01-15", "2020-02-25").without(missing), "a"))
        .contains(FaultClass.SNOW)
        .allMatch(found -> found.state() == State.SHADING);
  }

  @Test
  void invertersThatWereAlwaysWeakAreKnownByTheirPeers() {
    PlantAnalysis india = new PlantAnalysis(part("india1", "2020-05-15", "2020-05-22"));

    assertThat(india.arrays())
        .filteredOn(
            array -> india.witnesses(array, Days.ALL).peers().share(LocalDate.of(2020, 5, 20)) < 1)
        .extracting(MeasuredPlant.Array::key)
        .containsExactly("i01", "i12");
    assertThat(Simulated.episodes(india.days("i01")))
        .singleElement()
        .satisfies(
            run -> {
              assertThat(run.faultClass().state()).isEqualTo(State.UNDERPERFORMANCE);
              assertThat(run.faultClass().count()).isBetween(5, 11);
            });
  }

  @Test
  void powerAloneRaisesNothingAndStillShowsAnInjectedLoss() {
    MeasuredPlant plant = MeasuredPlant.read("ca_home");
    long fromMs = plant.at("2016-07-01");
    long toMs = plant.at("2016-07-11");

    assertThat(found(plant, "a")).isEmpty();
    assertThat(
            Simulated.episodes(
                days(
                    plant.injected(
                        plant.outputOf("a"),
                        (time, value) -> time >= fromMs && time < toMs ? 0.6 * value : value),
                    "a")))
        .singleElement()
        .satisfies(run -> assertThat(run.startMs()).isBetween(fromMs, plant.at("2016-07-02")));
  }
}
