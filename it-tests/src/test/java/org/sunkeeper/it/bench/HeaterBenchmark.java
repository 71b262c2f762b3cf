package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.heater.ControllerLog;
import org.sunkeeper.analytics.heater.Estimate;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.HeaterModel;
import org.sunkeeper.analytics.heater.HeaterPhysics;
import org.sunkeeper.analytics.heater.Household;
import org.sunkeeper.analytics.heater.Measured;
import org.sunkeeper.analytics.heater.Night;
import org.sunkeeper.analytics.heater.TankSimulator;
import org.sunkeeper.analytics.heater.learners.Contest;
import org.sunkeeper.analytics.heater.learners.Method;
import org.sunkeeper.analytics.heater.learners.Sample;
import org.sunkeeper.analytics.heater.learners.SinC;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.HeaterSite;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;

class HeaterBenchmark {
  private static final int SEEDS = 20;
  private static final LocalDate NEW_YEAR = LocalDate.of(2025, 1, 1);

  private static String percent(double share) {
    return Report.format("%.1f %%", 100 * share);
  }

  @Test
  void sinC() {
    double[] errors = LongStream.range(0, 50).mapToDouble(SinC::testRmse).toArray();

    Report.table("Heaters: SinC over 50 seeds", "Mean test RMSE", "Its deviation");
    Report.row(
        Report.format("%.4f", StatUtils.mean(errors)),
        Report.format("%.4f", Math.sqrt(StatUtils.variance(errors))));
    assertThat(StatUtils.mean(errors)).isLessThanOrEqualTo(0.009);
  }

  @Test
  void certifiedCollectors() {
    List<Sample> samples =
        SharedData.lines("heater/srcc_collectors.csv").stream()
            .skip(1)
            .map(line -> line.split(","))
            .map(
                row ->
                    Stream.concat(
                            Stream.of(row[2].equals("Tubular") ? "1" : "0"),
                            Arrays.stream(row, 4, 8))
                        .map(Double::valueOf)
                        .toList())
            .filter(row -> !row.subList(3, 5).equals(List.of(0.3, 2.0)))
            .map(
                row ->
                    new Sample(
                        row.subList(0, 4).stream().mapToDouble(one -> one).toArray(),
                        row.get(4),
                        row.subList(3, 5)))
            .toList();
    List<Contest> contests =
        LongStream.range(0, 10).mapToObj(seed -> Contest.of(samples, seed)).toList();
    ToDoubleFunction<ToDoubleFunction<Contest>> mean =
        figure -> contests.stream().mapToDouble(figure).average().orElseThrow();

    Report.table(
        "Heaters: FRUL of " + samples.size() + " certified collectors, over 10 contests",
        "Learner",
        "RMSE",
        "Time of one fit",
        "Times chosen");
    for (Method method : Method.values()) {
      Report.row(
          method,
          Report.format("%.3f", mean.applyAsDouble(one -> one.scoreOf(method).rmse())),
          Report.format("%.1f ms", 1000 * mean.applyAsDouble(one -> one.scoreOf(method).seconds())),
          contests.stream().filter(one -> one.winner().method() == method).count());
    }
    double chosen = mean.applyAsDouble(one -> one.scoreOf(one.winner().method()).rmse());
    Report.row("the one chosen", Report.format("%.3f", chosen), "", "");
    assertThat(chosen).isLessThan(mean.applyAsDouble(one -> one.scoreOf(Method.MEAN).rmse()));
  }

  @Test
  void simulatedHeaters() {
    List<double[]> unseen = HeaterPhysics.draw(10_000, 1000);
    HeaterModel model = HeaterModel.simulated();
    List<Estimate> estimates = model.estimate(unseen);

    Report.table(
        "Heaters: 10,000 unseen simulated ones",
        "Result",
        "Mean",
        "Deviation",
        "Learner",
        "RMSE",
        "Inside the interval");
    check(
        Figure.COLLECTION_RATE,
        unseen,
        estimates.stream().map(Estimate::collectionRate).toList(),
        model.collectionRate(),
        8.9,
        0.48);
    check(
        Figure.LOSS_COEFFICIENT,
        unseen,
        estimates.stream().map(Estimate::lossCoefficient).toList(),
        model.lossCoefficient(),
        10,
        0.77);
  }

  private static void check(
      Figure result,
      List<double[]> heaters,
      List<Estimate.Interval> intervals,
      Contest contest,
      double papersMean,
      double papersDeviation) {
    double[] truths = heaters.stream().mapToDouble(one -> one[result.index()]).toArray();
    double deviation = Math.sqrt(StatUtils.variance(truths));
    double covered =
        IntStream.range(0, truths.length)
            .map(
                i ->
                    truths[i] >= intervals.get(i).low() && truths[i] <= intervals.get(i).high()
                        ? 1
                        : 0)
            .average()
            .orElseThrow();
    double rmse =
        MathArrays.distance(
                truths, intervals.stream().mapToDouble(Estimate.Interval::value).toArray())
            / Math.sqrt(truths.length);
    Report.row(
        result.title(),
        Report.format("%.2f", StatUtils.mean(truths)),
        Report.format("%.2f", deviation),
        contest.winner().method() + " " + contest.winner().setting(),
        Report.format("%.2f", rmse),
        percent(covered));
    assertThat(StatUtils.mean(truths)).isCloseTo(papersMean, withinPercentage(5));
    assertThat(deviation).isCloseTo(papersDeviation, withinPercentage(30));
    assertThat(covered).isBetween(0.87, 0.93);
  }

  @Test
  void messyMonths() {
    Report.table(
        "Heaters: 12 simulated months of 30 nights",
        "Logged every",
        "Usable nights, fewest",
        "Mean",
        "Mean error",
        "Worst");
    List<double[]> byMinute = months(1);
    months(5);
    months(15);

    assertThat(byMinute).allMatch(misses -> misses.length >= 20 && StatUtils.max(misses) <= 0.05);
  }

  private static List<double[]> months(int stepMinutes) {
    List<double[]> months =
        IntStream.range(0, 12)
            .mapToObj(
                month -> {
                  TankSimulator heater = Household.of(date -> 10, 1000 + month);
                  return Household.misses(
                      heater,
                      Household.analysed(
                          heater,
                          new Days(
                              NEW_YEAR.plusMonths(month), NEW_YEAR.plusMonths(month).plusDays(29)),
                          stepMinutes));
                })
            .toList();
    double[] all = MathArrays.concatenate(months.toArray(double[][]::new));
    Report.row(
        stepMinutes + " min",
        months.stream().mapToInt(one -> one.length).min().orElseThrow(),
        Report.format("%.1f", all.length / 12.0),
        percent(StatUtils.mean(all)),
        percent(StatUtils.max(all)));
    return months;
  }

  @Test
  void aRiseAndHealthyYears() {
    long[] nights =
        IntStream.range(0, SEEDS)
            .mapToLong(
                seed -> {
                  LocalDate failed = NEW_YEAR.plusDays(18L * seed);
                  return Household.firstAlarm(
                          Household.analysed(
                              Household.of(date -> date.isBefore(failed) ? 10 : 16, 2000 + seed),
                              new Days(failed.minusDays(30), failed.plusDays(20)),
                              5))
                      .map(date -> ChronoUnit.DAYS.between(failed, date) + 1)
                      .orElse(99L);
                })
            .sorted()
            .toArray();
    long falseAlarms =
        IntStream.range(0, SEEDS)
            .filter(
                seed ->
                    Household.firstAlarm(
                            Household.analysed(
                                Household.of(date -> 10, 3000 + seed),
                                new Days(NEW_YEAR, NEW_YEAR.plusDays(364)),
                                5))
                        .isPresent())
            .count();

    Report.table(
        "Heaters: from 10 to 16, in " + SEEDS + " simulated heaters",
        "Nights until pointed out, median",
        "Most",
        "Healthy years with an alarm");
    Report.row(nights[SEEDS / 2], nights[SEEDS - 1], falseAlarms + " of " + SEEDS);
    assertThat(Arrays.stream(nights)).allMatch(count -> count >= 1 && count <= 5);
    assertThat(falseAlarms).isZero();
  }

  /** Leaves a picture of the nights in target/controller-nights.png. */
  @Test
  void theMeasuredLog() throws IOException {
    List<Night> nights = ControllerLog.nights();
    BitmapEncoder.saveBitmap(
        nights.stream().map(HeaterBenchmark::plot).toList(),
        6,
        5,
        "target/controller-nights",
        BitmapEncoder.BitmapFormat.PNG);

    Report.table("Heaters: the 30 nights of controller_log_1min.csv", "Outcome", "Nights");
    nights.stream()
        .collect(
            Collectors.groupingBy(
                night -> outcome(night.coefficient()), TreeMap::new, Collectors.counting()))
        .forEach(Report::row);
    assertThat(nights).anyMatch(night -> night.coefficient().usable());
  }

  private static String outcome(Measured night) {
    return night.usable() ? "kept" : Report.words(night.skip());
  }

  private static XYChart plot(Night night) {
    long startMs = night.samples().timesMs()[0];
    double[] hours =
        Arrays.stream(night.samples().timesMs())
            .mapToDouble(timeMs -> (timeMs - startMs) / 3.6e6)
            .toArray();
    XYChart chart = new XYChart(380, 230);
    chart.setTitle(ControllerLog.PLACE.dateOf(startMs) + ": " + outcome(night.coefficient()));
    chart.getStyler().setLegendVisible(false).setMarkerSize(3);
    chart
        .addSeries("tank", hours, night.samples().tankC())
        .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
    if (night.coefficient().usable()) {
      chart.addSeries("fit", hours, night.fittedC());
    }
    return chart;
  }

  @Test
  void largeSheets() throws Exception {
    try (Product product = Product.start(Scratch.folder(), "start");
        ServerMeter meter = new ServerMeter(product.server())) {
      Api admin = product.admin();
      List<ServerMeter.Cost> costs = new ArrayList<>();
      for (int count : new int[] {50_000, 10_000, 100_000}) {
        String sheet = HeaterSite.sheet(HeaterPhysics.draw(count, count), 7);
        costs.add(
            meter.measure(
                () ->
                    assertThat(admin.post("heater-estimates/sheet", sheet).body().lines().count())
                        .isEqualTo(count + 1)));
      }
      double ratio = costs.get(2).seconds() / costs.get(1).seconds();

      Report.table(
          "Heaters: a sheet through the route",
          "10,000",
          "Peak heap",
          "100,000",
          "Peak heap",
          "Ratio of times");
      Report.row(
          Report.format("%.2f s", costs.get(1).seconds()),
          costs.get(1).peakHeapMb() + " MB",
          Report.format("%.2f s", costs.get(2).seconds()),
          costs.get(2).peakHeapMb() + " MB",
          Report.format("%.1f", ratio));
      assertThat(ratio).isLessThanOrEqualTo(12);
    }
  }
}
