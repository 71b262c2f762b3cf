package org.sunkeeper.it.bench;

import static org.sunkeeper.it.rig.TestSite.number;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.cleaning.InjectedDirt;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.Injection;
import org.sunkeeper.analytics.faults.MeasuredArray;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.it.rig.TestSite;

/** Measured weather and power with injected dirt and faults, through the running product. */
class SoilingBenchmark {
  private static final long FIRST_SEED = 201;
  private static final int SEEDS = 10;
  private static final LocalDate SPLIT = LocalDate.of(2016, 12, 1);
  private static final double COST = 2;

  private final MeasuredArray rtc = MeasuredArray.rtc();
  private final Location location = rtc.plant().location();
  private final SoftAssertions targets = new SoftAssertions();

  private record Score(
      double f1,
      double ruleF1,
      double ratioError,
      double percentCalledFaults,
      double percentRight,
      double f1WithFaults) {}

  @AfterEach
  void checkTargets() {
    targets.assertAll();
  }

  @Test
  void sawtooth() {
    Report.table(
        "An injected sawtooth on rtc_15min.csv: the mean of ten seeds, and the worst",
        "Sensors",
        "F1",
        "F1 of the median rule",
        "Error of the ratio",
        "Dirty samples called faults",
        "Right class with faults",
        "F1 with faults");
    List<Score> scores = run("Irradiance, power, module temperature", true);
    run("Irradiance and power", false);

    targets.assertThat(over(scores, Score::f1).getAverage()).isGreaterThanOrEqualTo(0.95);
    targets.assertThat(over(scores, Score::ratioError).getAverage()).isLessThanOrEqualTo(0.01);
    targets
        .assertThat(over(scores, Score::percentCalledFaults).getAverage())
        .isLessThanOrEqualTo(0.5);
    targets.assertThat(over(scores, Score::percentRight).getAverage()).isGreaterThanOrEqualTo(99);
  }

  private List<Score> run(String sensors, boolean thermometer) {
    MeasuredSite measured = MeasuredSite.filled("sawtooth-" + thermometer, rtc, thermometer);
    measured.trainBeforeSplit();
    List<Score> scores =
        LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
            .mapToObj(seed -> score(measured, seed))
            .toList();
    Report.row(
        sensors,
        cell("%.3f", over(scores, Score::f1), true),
        cell("%.3f", over(scores, Score::ruleF1), true),
        cell("%.4f", over(scores, Score::ratioError), false),
        cell("%.2f %%", over(scores, Score::percentCalledFaults), false),
        cell("%.2f %%", over(scores, Score::percentRight), true),
        cell("%.3f", over(scores, Score::f1WithFaults), true));
    return scores;
  }

  private Score score(MeasuredSite measured, long seed) {
    TestSite site = measured.site();
    InjectedDirt dirt =
        InjectedDirt.drawn(location, SPLIT, location.dateOf(measured.endMs()), seed);
    Injection faults =
        Injection.of(
            rtc.plant().array(),
            dirt.on(rtc.samples()),
            Injection.randomModules(MeasuredArray.RTC_SPLIT_MS, measured.endMs(), seed));

    measured.replace(faults.faulty());
    site.analyse();
    double percentRight = measured.percentRight(faults);
    double f1WithFaults = dirt.f1(site.cleaningDates());

    measured.replace(faults.healthy());
    site.analyse();
    IntFunction<FaultClass> classes = measured.classes();
    return new Score(
        dirt.f1(site.cleaningDates()),
        dirt.f1(MedianRule.cleanings(performance(site))),
        dirt.meanError(site.soilingRatios()),
        Arrays.stream(measured.scored(faults))
            .map(i -> classes.apply(i).state().isFault() ? 100 : 0)
            .average()
            .orElseThrow(),
        percentRight,
        f1WithFaults);
  }

  /** The rule gets the same learned expected energy that Sunkeeper has. */
  private static NavigableMap<LocalDate, Double> performance(TestSite site) {
    NavigableMap<LocalDate, Double> days = new TreeMap<>();
    site.findings("daily?from=" + SPLIT).stream()
        .filter(day -> !day.isNull("expectedKwh") && number(day, "expectedKwh") > 0)
        .forEach(
            day ->
                days.put(
                    LocalDate.parse(day.getString("date")),
                    number(day, "energyKwh") / number(day, "expectedKwh")));
    return days;
  }

  @Test
  void bestInterval() {
    Report.table(
        "The best interval, for a steady injected rate on rtc_15min.csv",
        "Rate a day",
        "Found",
        "Closed form",
        "Advised",
        "Off by");
    for (double rate : new double[] {0.001, 0.002, 0.004}) {
      LocalDate first = location.dateOf(rtc.samples().timesMs()[0]);
      LocalDate last = location.dateOf(rtc.samples().timesMs()[rtc.samples().size() - 1]);
      InjectedDirt dirt = InjectedDirt.steady(location, first, last, rate, 40);
      TestSite site =
          MeasuredSite.filled(
                  "steady" + rate, new MeasuredArray(rtc.plant(), dirt.on(rtc.samples())), true)
              .site();
      site.api()
          .put(site.path("installations/array/cleaning-terms"), "{\"cleaningCost\": " + COST + "}")
          .object();
      JsonObject advice = site.api().get(site.path("installations/array/cleaning-advice")).object();

      double revenue =
          0.12
              * site.findings("daily?from=" + last.minusDays(365)).stream()
                  .mapToDouble(
                      day ->
                          number(day, "energyKwh")
                              / dirt.ratio(LocalDate.parse(day.getString("date"))))
                  .average()
                  .orElseThrow();
      double closedForm = Math.sqrt(2 * COST / (rate * revenue));
      double percentOff = 100 * (number(advice, "bestIntervalDays") / closedForm - 1);
      Report.row(
          Report.format("%.1f %%", 100 * rate),
          Report.format("%.3f %%", 100 * number(advice, "soilingRatePerDay")),
          Report.format("%.1f days", closedForm),
          Report.format("%.1f days", number(advice, "bestIntervalDays")),
          Report.format("%+.1f %%", percentOff));
      targets.assertThat(percentOff).isBetween(-15.0, 15.0);
    }
  }

  private static DoubleSummaryStatistics over(List<Score> scores, ToDoubleFunction<Score> figure) {
    return scores.stream().mapToDouble(figure).summaryStatistics();
  }

  private static String cell(String pattern, DoubleSummaryStatistics seeds, boolean moreIsBetter) {
    return Report.format(pattern, seeds.getAverage())
        + " ("
        + Report.format(pattern, moreIsBetter ? seeds.getMin() : seeds.getMax())
        + ")";
  }
}
