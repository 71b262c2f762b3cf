package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.trough.Anfis;
import org.sunkeeper.analytics.trough.Calibration;
import org.sunkeeper.analytics.trough.EuroTrough;
import org.sunkeeper.analytics.trough.FieldComparison;
import org.sunkeeper.analytics.trough.FieldSimulator;
import org.sunkeeper.analytics.trough.Finding;
import org.sunkeeper.analytics.trough.Logged;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.analytics.trough.LoopModel;
import org.sunkeeper.analytics.trough.LoopTraining;
import org.sunkeeper.analytics.trough.SimulatedField;
import org.sunkeeper.analytics.trough.SimulatedOperation;
import org.sunkeeper.analytics.trough.SteadyState;
import org.sunkeeper.analytics.trough.TroughModel;

/** The accuracy of both estimators, and of what the calibration finds. */
class TroughBenchmark {
  private static final Calibration USUAL = Calibration.usual(Loop.ACUREX);
  private static final Anfis ANFIS = TroughModel.of(Loop.ACUREX, USUAL).anfis();
  private static final LocalDate DATE = LocalDate.of(2024, 6, 10);
  private static final int SEEDS = 10;

  private static String celsius(double value) {
    return Report.format("%.2f °C", value);
  }

  private static Logged.Misses pooled(
      List<Logged> days, Function<Logged, Logged.Misses> estimator) {
    return Logged.Misses.pooled(days.stream().map(estimator).toList());
  }

  @Test
  void steadyStates() {
    List<SteadyState> states = SteadyState.draw(Loop.ACUREX, USUAL, 2000, 1000);
    double interpolatedC =
        Math.sqrt(
            states.stream()
                .mapToDouble(
                    one ->
                        Math.pow(
                                MathArrays.distance(
                                    one.segmentsC(),
                                    Logged.interpolated(one.flowLS(), one.inletC(), one.outletC())),
                                2)
                            / 16)
                .average()
                .orElseThrow());

    Report.table(
        "Troughs: 2,000 unseen steady states", "ANFIS", "Interpolation", "Rules a segment");
    Report.row(
        celsius(ANFIS.rmseC(states)),
        celsius(interpolatedC),
        ANFIS.systems().stream().map(system -> system.rules().size()).distinct().sorted().toList());
    assertThat(ANFIS.rmseC(states)).isLessThanOrEqualTo(0.3);
  }

  /**
   * The second day's log has a gap of 19 minutes, across which the simulator's inputs are made up.
   */
  @Test
  void measuredDisturbances() {
    Report.table(
        "Troughs: measured inputs, with injected clouds and noise",
        "Day",
        "Observer",
        "Its worst",
        "Within two of its errors",
        "ANFIS",
        "Interpolation");
    IntFunction<List<Logged>> days =
        day ->
            IntStream.rangeClosed(1, SEEDS).mapToObj(seed -> Logged.disturbed(day, seed)).toList();
    List<Logged> first = days.apply(1);
    List<Logged> second = days.apply(2);
    List<Logged> both = Stream.concat(first.stream(), second.stream()).toList();
    disturbed("1", first);
    disturbed("2", second);
    disturbed(
        "2, without the 10 minutes after its gap",
        second.stream().map(Logged::unscoredAfterGaps).toList());
    assertThat(disturbed("both", both)).isLessThanOrEqualTo(0.7);
  }

  private static double disturbed(String name, List<Logged> days) {
    Logged.Misses observer = pooled(days, day -> day.observed(USUAL));
    Report.row(
        name,
        celsius(observer.rmseC()),
        celsius(observer.worstC()),
        Report.format("%.1f %%", 100 * observer.shareWithinTwoErrors()),
        celsius(pooled(days, day -> day.mapped(ANFIS::segmentsC)).rmseC()),
        celsius(pooled(days, day -> day.mapped(Logged::interpolated)).rmseC()));
    return observer.rmseC();
  }

  @Test
  void thePapersTwoCases() {
    Report.table(
        "Troughs: the paper's ten loops under control",
        "Case",
        "Observer",
        "ANFIS",
        "Worst error of reflectivity",
        "Ranked by efficiency",
        "Ranked by heat, without DNI");
    for (int at = 0; at < 2; at++) {
      List<Double> reflectivities = FieldSimulator.PAPER_CASES.get(at);
      List<Calibration> truths =
          reflectivities.stream().map(one -> FieldSimulator.acurex(one, 1)).toList();
      SimulatedOperation day =
          SimulatedOperation.of(Logged.ALMERIA, DATE, truths, LoopModel::fine, at == 1, 1000 + at);
      List<Logged> loops =
          IntStream.range(0, 10)
              .mapToObj(i -> Logged.of(day.moments(), day.segmentsC()[i], i))
              .toList();
      SimulatedField field = new SimulatedField(DATE, true).addDay(truths, at == 1, 1000 + at);
      double[] found =
          IntStream.range(0, 10)
              .mapToDouble(
                  i ->
                      field.newest(i).fit().efficiency()
                          / FieldSimulator.EFFICIENCY_PER_REFLECTIVITY)
              .toArray();
      double[] shares =
          FieldComparison.shares(
              Collections.nCopies(10, Loop.ACUREX),
              IntStream.range(0, 10).mapToObj(i -> Optional.of(field.newest(i))).toList());

      Report.row(
          at == 0 ? "1, clear" : "2, with clouds",
          celsius(pooled(loops, one -> one.observed(USUAL)).rmseC()),
          celsius(pooled(loops, one -> one.mapped(ANFIS::segmentsC)).rmseC()),
          Report.format(
              "%.4f",
              MathArrays.distanceInf(
                  found, reflectivities.stream().mapToDouble(one -> one).toArray())),
          ranks(found, reflectivities) ? "right" : "wrong",
          ranks(shares, reflectivities) ? "right" : "wrong");
      assertThat(ranks(found, reflectivities) && ranks(shares, reflectivities)).isTrue();
    }
  }

  /** Loops of equal reflectivity may come in any order. */
  private static boolean ranks(double[] scores, List<Double> reflectivities) {
    return IntStream.range(0, scores.length)
        .boxed()
        .sorted(Comparator.comparing(i -> scores[i]))
        .map(reflectivities::get)
        .toList()
        .equals(reflectivities.stream().sorted().toList());
  }

  @Test
  void theMeasuredOutlet() {
    List<EuroTrough> days =
        Stream.of("2016-07-01", "2016-07-04", "2016-06-29").map(EuroTrough::on).toList();
    Report.table(
        "Troughs: the EuroTrough's measured outlet",
        "Calibrated on",
        "The other July day",
        "06-29",
        "The other July day, uncalibrated");
    for (int at = 0; at < 2; at++) {
      Calibration calibration = LoopTraining.of(List.of(days.get(at).lesson())).calibration();
      EuroTrough other = days.get(1 - at);
      Report.row(
          days.get(at).date(),
          celsius(other.rmseC(calibration)),
          celsius(days.get(2).rmseC(calibration)),
          celsius(other.rmseC(Calibration.usual(EuroTrough.LOOP))));
      assertThat(other.rmseC(calibration)).isLessThanOrEqualTo(1.0);
    }
  }

  @Test
  void lossAndDirtAreToldApart() {
    Report.table(
        "Troughs: one simulated day after four sound ones, in each of 12 months",
        "That day",
        "Called heat loss",
        "Called dirt");
    Map<String, List<Finding.Kind>> found = new LinkedHashMap<>();
    for (Map.Entry<String, Calibration> truth :
        List.of(
            Map.entry("sound", USUAL),
            Map.entry("loss tripled", USUAL.with(USUAL.efficiency(), 3)),
            Map.entry("mirrors 5 % worse", USUAL.with(0.95 * USUAL.efficiency(), 1)))) {
      List<Finding.Kind> kinds =
          IntStream.rangeClosed(1, 12)
              .boxed()
              .flatMap(
                  month -> {
                    SimulatedField field = new SimulatedField(DATE.withMonth(month), true);
                    IntStream.range(0, 5)
                        .forEach(
                            day ->
                                field.addDay(
                                    List.of(day < 4 ? USUAL : truth.getValue()),
                                    (month + day) % 2 == 0,
                                    1000L * month + day));
                    return field.kinds().get(0).stream();
                  })
              .filter(kind -> kind == Finding.Kind.LOSS_RISEN || kind == Finding.Kind.DIRTY)
              .toList();
      Report.row(
          truth.getKey(),
          Collections.frequency(kinds, Finding.Kind.LOSS_RISEN),
          Collections.frequency(kinds, Finding.Kind.DIRTY));
      found.put(truth.getKey(), kinds);
    }

    assertThat(found.values())
        .containsExactly(
            List.of(),
            Collections.nCopies(12, Finding.Kind.LOSS_RISEN),
            Collections.nCopies(12, Finding.Kind.DIRTY));
  }
}
