package org.sunkeeper.analytics.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.plant.Location;

/** The faults are injected, but for the snow. */
class DiagnosisTest {
  private static final PvPlant PLANT = Simulated.plant(10, 4, OptionalDouble.empty());
  private static final FaultModel MODEL = FaultModel.ofNameplate(PLANT);

  /** In June, when nothing freezes. */
  private static final int FIRST = 70;

  private static final PvSamples WEEK =
      ElectricalFaults.withCurrent(
          Simulated.healthy(PLANT, FIRST + 8, Duration.ofMinutes(15))
              .between(Simulated.at(FIRST, 0), Long.MAX_VALUE));

  private static List<FaultClass> found(LongFunction<ElectricalFaults.Fault> fault) {
    return Simulated.episodes(MODEL, ElectricalFaults.inject(WEEK, fault)).stream()
        .map(Run::faultClass)
        .toList();
  }

  private static boolean isDuring(long timeMs, int day, double fromHour, double toHour) {
    return timeMs >= Simulated.at(FIRST + day, fromHour)
        && timeMs < Simulated.at(FIRST + day, toHour);
  }

  @ParameterizedTest
  @CsvSource({
    "0.75, 1, 0, MODULES_OUT, 10",
    "1, 0.75, 0, STRINGS_OUT, 1",
    "1, 1, 2, HIGH_RESISTANCE, 0",
    "1.2, 0, 0, OPEN_CIRCUIT, 0",
    "1, 0.62, 0, UNDERPERFORMANCE, 39"
  })
  void likeLossesAreToldApart(double voltage, double current, double ohm, State kind, int count) {
    ElectricalFaults.Fault fault = new ElectricalFaults.Fault(kind, voltage, current, ohm);
    assertThat(found(time -> isDuring(time, 4, 0, 48) ? fault : ElectricalFaults.Fault.NONE))
        .containsExactly(new FaultClass(kind, count));
  }

  @Test
  void aLossAtTheSameHoursEachDayIsAShadow() {
    ElectricalFaults.Fault bypassed = new ElectricalFaults.Fault(State.SHADING, 0.7, 1, 0);
    assertThat(
            found(
                time ->
                    IntStream.range(3, 8).anyMatch(day -> isDuring(time, day, 15, 17))
                        ? bypassed
                        : ElectricalFaults.Fault.NONE))
        .hasSize(5)
        .containsOnly(FaultClass.SHADING);
  }

  @Test
  void powerHeldFlatUnderARisingVoltageIsNoFault() {
    IntPredicate held = i -> isDuring(WEEK.timesMs()[i], 5, 0, 24) && WEEK.powerW()[i] > 4000;
    IntToDoubleFunction voltageV = i -> WEEK.voltageV()[i] * (held.test(i) ? 1.1 : 1);
    PvSamples curtailed =
        ElectricalFaults.operatingAt(
            WEEK,
            voltageV,
            i -> held.test(i) ? 4000 / voltageV.applyAsDouble(i) : WEEK.currentA()[i]);
    assertThat(Simulated.episodes(MODEL, curtailed)).isEmpty();
    assertThat(Simulated.episodes(MODEL, Injection.withoutTemperature(curtailed))).isEmpty();
  }

  @Test
  void aLowVoltageThatCostsNoPowerIsNoFault() {
    assertThat(
            found(
                time ->
                    isDuring(time, 5, 0, 24)
                        ? new ElectricalFaults.Fault(State.NORMAL, 0.8, 1.25, 0)
                        : ElectricalFaults.Fault.NONE))
        .isEmpty();
  }

  @Test
  void theKindsAreToldApartOnMeasuredWeatherAndItsHealthyDaysRaiseNothing() {
    MeasuredArray array = MeasuredArray.eugeneWithCurrent();
    Location location = array.plant().location();
    PvSamples learned =
        array.samples().between(0, location.startOf(ElectricalFaults.EUGENE_SPLIT).toEpochMilli());
    FaultModel model =
        FaultModel.fromBytes(
            array.plant(),
            FaultTraining.train(new History(array.plant(), learned, List.of()), 1)
                .model()
                .toBytes());
    LongFunction<ElectricalFaults.Fault> truth =
        ElectricalFaults.onAlternateDays(location, ElectricalFaults.EUGENE_SPLIT, 11);
    FaultClass[] answers =
        Simulated.classes(model, ElectricalFaults.inject(array.samples(), truth));
    Map<State, Double> right =
        ElectricalFaults.accuracies(
            array, ElectricalFaults.EUGENE_SPLIT, truth, i -> answers[i].state());

    assertThat(right.values()).hasSize(5).allMatch(share -> share >= 0.95);
    assertThat(Simulated.episodes(model, array.samples())).isEmpty();
  }

  @Test
  void measuredSnowIsSnow() {
    MeasuredArray array = MeasuredArray.snow();
    List<AnalysedDay> days =
        Simulated.analyse(FaultModel.ofNameplate(array.plant()), array.samples());

    assertThat(
            days.subList(2, days.size()).stream()
                .flatMap(day -> day.runs().stream())
                .map(Run::faultClass))
        .contains(FaultClass.SNOW)
        .isSubsetOf(FaultClass.SNOW, FaultClass.NORMAL);
    // Before any snow fell, the array lost a quarter of its current in the afternoon's low sun.
    assertThat(Simulated.episodes(days))
        .extracting(Run::faultClass)
        .containsExactly(FaultClass.SHADING, FaultClass.SNOW);
  }
}
