package org.sunkeeper.analytics.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Series;

/** Arrays without irradiance. The faults are injected. */
class RoughAnalysisTest {
  private static final PvPlant PLANT = Simulated.PLANT;
  private static final PvSamples HEALTHY = Injection.powerAlone(Simulated.healthy(40));

  private static List<Run> alone(PvPlant plant, PvSamples samples, MarkedSpan... marks) {
    return Simulated.episodes(
        RoughAnalysis.of(plant, samples, Yardstick.CLEAR_SKY, List.of(), List.of(marks), null));
  }

  private static List<Run> beside(PvSamples samples, PvSamples neighbour) {
    return Simulated.episodes(
        RoughAnalysis.of(
            PLANT,
            samples,
            Yardstick.NEIGHBOURS,
            List.of(new Neighbour(PLANT, new Series(neighbour.timesMs(), neighbour.powerW()))),
            List.of(),
            null));
  }

  private static PvSamples losing(int fromDay, int toDay, double shareLeft) {
    return Simulated.scaled(HEALTHY, Simulated.at(fromDay, 0), Simulated.at(toDay, 0), shareLeft);
  }

  @Test
  void aNeighbourShowsOneModuleAndItsOwnFaultIsNotBlamedOnOthers() {
    assertThat(beside(losing(10, 30, 0.9), HEALTHY))
        .extracting(Run::faultClass)
        .containsExactly(FaultClass.modulesOut(1));
    assertThat(beside(HEALTHY, losing(10, 30, 0.6))).isEmpty();
    assertThat(beside(HEALTHY, losing(10, 30, 0))).isEmpty();
  }

  @Test
  void anOutageOfTheWholeSiteIsStillFound() {
    assertThat(beside(losing(10, 12, 0), losing(10, 12, 0)))
        .extracting(Run::faultClass)
        .containsExactly(FaultClass.OUTAGE);
  }

  @Test
  void aNeighbourThatFacesAnotherWayRaisesNothing() {
    PvPlant west =
        new PvPlant(
            new PvArray(12, 2, 400, 35, 265, OptionalDouble.empty()), PLANT.location(), false);
    PvSamples other = Simulated.healthy(west, 40, Duration.ofMinutes(15));
    List<Neighbour> neighbours =
        List.of(new Neighbour(west, new Series(other.timesMs(), other.powerW())));
    assertThat(
            Simulated.episodes(
                RoughAnalysis.of(
                    PLANT, HEALTHY, Yardstick.UNLIKE_NEIGHBOURS, neighbours, List.of(), null)))
        .isEmpty();
  }

  @Test
  void aLargeLossShowsOnItsOwnClearDaysAndIsNeverLearnedAsNormal() {
    List<Run> episodes = alone(PLANT, losing(12, 40, 0.7));
    assertThat(episodes).extracting(Run::faultClass).containsExactly(FaultClass.modulesOut(3));
    assertThat(episodes.get(0).endMs()).isGreaterThan(Simulated.at(39, 12));
  }

  @Test
  void anOutageCanBeDismissedButALongMarkKeepsIt() {
    PvSamples dead = losing(10, 11, 0);
    assertThat(
            alone(
                PLANT,
                dead,
                new MarkedSpan(Simulated.at(0, 0), Simulated.at(40, 0), FaultClass.NORMAL)))
        .hasSize(1);
    assertThat(
            alone(
                PLANT,
                dead,
                new MarkedSpan(Simulated.at(10, 0), Simulated.at(11, 0), FaultClass.NORMAL, true)))
        .isEmpty();
  }

  @Test
  void aPumpThatRestsAndAWrongUnitAreNoOutage() {
    assertThat(
            alone(
                PLANT,
                Simulated.scaled(
                    HEALTHY,
                    time -> (time - Simulated.at(0, 0)) % 86_400_000 > 14 * 3_600_000 ? 0 : 1)))
        .isEmpty();
    assertThat(alone(PLANT, Simulated.scaled(HEALTHY, time -> 0.001))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void measuredWeatherAloneRaisesFewFalseEpisodes(boolean cloudy) {
    MeasuredArray array = cloudy ? MeasuredArray.eugene() : MeasuredArray.rtc();
    List<Run> found = alone(array.plant(), Injection.powerAlone(array.samples()));

    assertThat(found).hasSizeLessThanOrEqualTo(3);
  }
}
