package org.sunkeeper.it.bench;

import static org.sunkeeper.analytics.faults.MeasuredArray.RTC_SPLIT_MS;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.EmissionTrial;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.History;
import org.sunkeeper.analytics.faults.Injection;
import org.sunkeeper.analytics.faults.MeasuredArray;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.paper.PaperClassifier;
import org.sunkeeper.analytics.faults.paper.Preparation;
import org.sunkeeper.analytics.faults.paper.PublishedWeights;
import org.sunkeeper.analytics.faults.paper.Recording;
import org.sunkeeper.it.rig.TestSite;

/** Measured weather and power, injected faults. Sunkeeper's rows go through the running product. */
class FaultBenchmark {
  private static final long[] SEEDS = {101, 102, 103, 104, 105};

  private final MeasuredArray rtc = MeasuredArray.rtc();
  private final SoftAssertions targets = new SoftAssertions();

  @AfterEach
  void checkTargets() {
    targets.assertAll();
  }

  private List<Injection> injections() {
    PvSamples samples = rtc.samples();
    long endMs = samples.timesMs()[samples.size() - 1];
    return Arrays.stream(SEEDS)
        .mapToObj(
            seed ->
                Injection.of(
                    rtc.plant().array(),
                    samples,
                    Injection.randomModules(RTC_SPLIT_MS, endMs, seed)))
        .toList();
  }

  @Test
  void accuracy() {
    Report.table(
        "Right class, on measured weather and power with injected faults",
        "Method",
        "Mean of seeds",
        "Worst seed",
        "Target",
        "Training",
        "Classifying");
    product("Sunkeeper: irradiance, power, module temperature", rtc, true, injections(), 99.5);
    product("Sunkeeper: irradiance and power", rtc, false, injections(), 98.6);
    MeasuredArray strings = rtc.asLayout(4, 8);
    List<Injection> alternate =
        List.of(
            Injection.of(
                strings.plant().array(),
                rtc.samples(),
                Injection.stringOnAlternateDays(rtc.plant().location(), RTC_SPLIT_MS)));
    product("Sunkeeper: 4 × 8, one string off on alternate days", strings, true, alternate, 98);
    product("Sunkeeper: the same without temperature", strings, false, alternate, 98);

    PvSamples history = rtc.samples().between(0, RTC_SPLIT_MS);
    Recording recorded = Recording.ofScaled(history.irradianceWm2(), history.powerW(), 10);
    for (Preparation preparation : Preparation.values()) {
      baseline(
          "Paper's RBF network, " + preparation,
          () -> PaperClassifier.radialBasis(recorded, preparation, 1)::modulesOut);
    }
    for (int layers : new int[] {2, 3}) {
      baseline(
          "Perceptron, " + layers + " hidden layers, M4",
          () -> PaperClassifier.perceptron(recorded, layers, 1)::modulesOut);
    }
    baseline(
        "t-test at 2.58", () -> TTest.learn(history.irradianceWm2(), history.powerW())::modulesOut);
    double mostWm2 = Arrays.stream(history.irradianceWm2()).max().orElseThrow();
    double mostW = Arrays.stream(history.powerW()).max().orElseThrow();
    baseline(
        "Published weights",
        () ->
            (irradiance, power) ->
                PublishedWeights.modulesOut(
                    IntStream.range(0, power.length)
                        .mapToObj(i -> new double[] {irradiance[i] / mostWm2, power[i] / mostW})
                        .toArray(double[][]::new)));
  }

  /** In this process, since the product has no such switch. The decoder is the same. */
  @Test
  void whatTheNetworkAdds() {
    Report.table(
        "The RBF network and a plain Gaussian as emissions, with injected faults",
        "Emissions",
        "Mean of seeds",
        "Worst seed",
        "Target",
        "Training",
        "Classifying");
    for (boolean thermometer : new boolean[] {true, false}) {
      String sensors = thermometer ? ", with module temperature" : ", without temperature";
      emissions("RBF network" + sensors, thermometer, EmissionTrial::withNetwork);
      emissions("Gaussian" + sensors, thermometer, EmissionTrial::withGaussian);
    }
  }

  private void emissions(
      String name,
      boolean thermometer,
      BiFunction<History, Long, Function<PvSamples, IntFunction<FaultClass>>> training) {
    Function<PvSamples, PvSamples> sensed =
        all -> thermometer ? all : Injection.withoutTemperature(all);
    History history =
        new History(rtc.plant(), sensed.apply(rtc.samples()).between(0, RTC_SPLIT_MS), List.of());
    AtomicReference<Function<PvSamples, IntFunction<FaultClass>>> classifier =
        new AtomicReference<>();
    double trainingSeconds = Report.seconds(() -> classifier.set(training.apply(history, 1L)));
    DoubleSummaryStatistics percent = new DoubleSummaryStatistics();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    for (Injection injection : injections()) {
      AtomicReference<IntFunction<FaultClass>> answers = new AtomicReference<>();
      seconds.accept(
          Report.seconds(
              () -> answers.set(classifier.get().apply(sensed.apply(injection.faulty())))));
      percent.accept(
          100
              * injection.accuracy(
                  injection.scored(rtc.plant().array(), RTC_SPLIT_MS), answers.get()));
    }
    row(name, percent, "", trainingSeconds, seconds.getAverage());
    targets
        .assertThat(percent.getAverage())
        .as(name)
        .isGreaterThanOrEqualTo(thermometer ? 99.5 : 98.6);
  }

  @Test
  void falseAlarmsAndARealLoss() {
    Report.table("Untouched measured files", "File", "Found", "Target");
    for (boolean thermometer : new boolean[] {true, false}) {
      MeasuredSite measured = MeasuredSite.filled("untouched-" + thermometer, rtc, thermometer);
      measured.trainBeforeSplit();
      TestSite site = measured.site();
      site.analyse();
      long days =
          site.findings("faults").stream()
              .flatMap(fault -> date(fault, "start").datesUntil(date(fault, "end").plusDays(1)))
              .distinct()
              .count();
      double perYear = days * 365.0 / site.findings("daily").size();
      Report.row(
          "rtc_15min.csv, " + (thermometer ? "with" : "without") + " temperature",
          Report.format("%.1f days a year with an episode", perYear),
          "at most 3");
      targets.assertThat(perYear).isLessThanOrEqualTo(3);
    }
    TestSite serf = MeasuredSite.filled("serf", MeasuredArray.serfWest(), true).site();
    List<JsonObject> losses = serf.findings("faults?from=2022-01-06&to=2022-01-07");
    Report.row(
        "serf_west_15min.csv, 2022-01-06",
        losses.stream()
            .map(
                loss ->
                    loss.getString("kind")
                        + Report.format(
                            ", %.1f kWh lost", loss.getJsonNumber("lostKwh").doubleValue()))
            .collect(Collectors.joining("; ")),
        "shown");
    targets.assertThat(losses).isNotEmpty();
  }

  private void product(
      String name,
      MeasuredArray array,
      boolean thermometer,
      List<Injection> injections,
      double target) {
    MeasuredSite measured = MeasuredSite.filled("bench" + name.hashCode(), array, thermometer);
    TestSite site = measured.site();
    double trainingSeconds = Report.seconds(measured::trainBeforeSplit);
    site.analyse();
    DoubleSummaryStatistics percent = new DoubleSummaryStatistics();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    for (Injection injection : injections) {
      measured.replace(injection.faulty());
      seconds.accept(Report.seconds(site::analyse));
      percent.accept(measured.percentRight(injection));
    }
    row(name, percent, Report.format("%.1f %%", target), trainingSeconds, seconds.getAverage());
    targets.assertThat(percent.getAverage()).as(name).isGreaterThanOrEqualTo(target);
  }

  private void baseline(String name, Supplier<BiFunction<double[], double[], int[]>> training) {
    AtomicReference<BiFunction<double[], double[], int[]>> classifier = new AtomicReference<>();
    double trainingSeconds = Report.seconds(() -> classifier.set(training.get()));
    DoubleSummaryStatistics percent = new DoubleSummaryStatistics();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    for (Injection injection : injections()) {
      int[] scored = injection.scored(rtc.plant().array(), RTC_SPLIT_MS);
      double[] irradiance =
          Arrays.stream(scored).mapToDouble(i -> injection.faulty().irradianceWm2()[i]).toArray();
      double[] power =
          Arrays.stream(scored).mapToDouble(i -> injection.faulty().powerW()[i]).toArray();
      AtomicReference<int[]> answers = new AtomicReference<>();
      seconds.accept(Report.seconds(() -> answers.set(classifier.get().apply(irradiance, power))));
      percent.accept(
          100
              * injection.accuracy(
                  scored,
                  i -> FaultClass.modulesOut(answers.get()[Arrays.binarySearch(scored, i)])));
    }
    row(name, percent, "", trainingSeconds, seconds.getAverage());
  }

  private static void row(
      String name,
      DoubleSummaryStatistics percent,
      String target,
      double trainingSeconds,
      double seconds) {
    Report.row(
        name,
        Report.format("%.2f %%", percent.getAverage()),
        percent.getCount() > 1 ? Report.format("%.2f %%", percent.getMin()) : "",
        target,
        Report.format("%.1f s", trainingSeconds),
        Report.format("%.2f s", seconds));
  }

  private static LocalDate date(JsonObject fault, String name) {
    return OffsetDateTime.parse(fault.getString(name)).toLocalDate();
  }
}
