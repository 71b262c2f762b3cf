package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.MeasuredArray;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.PumpSite;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.it.rig.TestSite;

/** Time and heap of the running product, for some readings and for ten times as many. */
class ScaleBenchmark {
  /** Two years, so that each copy keeps its seasons. */
  private static final double SHIFT_DAYS = 730.485;

  /** Measures each step on a new site, with so many times the data. */
  private interface Work {
    List<ServerMeter.Cost> on(Api admin, ServerMeter meter, String key, int times) throws Exception;
  }

  @Test
  void aMeasuredFile() throws Exception {
    MeasuredArray rtc = MeasuredArray.rtc();
    compare(
        "rtc_15min.csv",
        List.of("Import", "Training", "Analysis"),
        (admin, meter, key, times) -> {
          TestSite site = TestSite.register(admin, key, rtc.plant(), true);
          PvSamples all = inARow(rtc.samples(), times);
          String file = TestSite.csv(all, MeasuredArray.PACIFIC);
          return List.of(
              meter.measure(
                  () -> assertThat(site.upload(file).getInt("stored")).isEqualTo(3 * all.size())),
              meter.measure(() -> site.train("")),
              meter.measure(site::analyse));
        });
  }

  @Test
  void aFastLogger() throws Exception {
    compare(
        "A simulated month at 10 s",
        List.of("Import", "Analysis"),
        (admin, meter, key, times) -> {
          TestSite site = PumpSite.register(admin, key);
          String file = PumpSite.csv(PumpSite.days(30 * times, 7));
          List<ServerMeter.Cost> costs =
              List.of(meter.measure(() -> site.upload(file)), meter.measure(site::analyse));
          assertThat(site.findings("cleanings")).hasSizeGreaterThanOrEqualTo(3 * times);
          return costs;
        });
  }

  private static void compare(String data, List<String> steps, Work work) throws Exception {
    try (Product product = Product.start(Scratch.folder(), "start");
        ServerMeter meter = new ServerMeter(product.server())) {
      pauseScheduler(product);
      work.on(product.admin(), meter, "warm-up", 2);
      List<ServerMeter.Cost> once = work.on(product.admin(), meter, "once", 1);
      List<ServerMeter.Cost> tenfold = work.on(product.admin(), meter, "tenfold", 10);

      Report.table(
          "Scale, in a heap of " + meter.largestHeapMb() + " MB",
          "Step",
          data,
          "Peak heap",
          "Ten times its length",
          "Peak heap",
          "Ratio of times");
      double[] ratios = new double[steps.size()];
      for (int step = 0; step < steps.size(); step++) {
        ratios[step] = tenfold.get(step).seconds() / once.get(step).seconds();
        Report.row(
            steps.get(step),
            Report.format("%.1f s", once.get(step).seconds()),
            once.get(step).peakHeapMb() + " MB",
            Report.format("%.1f s", tenfold.get(step).seconds()),
            tenfold.get(step).peakHeapMb() + " MB",
            Report.format("%.1f", ratios[step]));
      }
      assertThat(Arrays.stream(ratios)).allMatch(ratio -> ratio <= 12);
    }
  }

  /** It would do part of the work between two measurements. */
  static void pauseScheduler(Product product) throws Exception {
    assertThat(
            product
                .admin()
                .send("PATCH", "schedule/ANALYSE_CHANGED_DAYS", "{\"paused\": true}")
                .status())
        .isEqualTo(204);
  }

  private static PvSamples inARow(PvSamples one, int copies) {
    return PvSamples.concat(
        IntStream.range(0, copies)
            .mapToLong(copy -> Math.round(copy * SHIFT_DAYS) * 86_400_000)
            .mapToObj(
                shiftMs ->
                    new PvSamples(
                        Arrays.stream(one.timesMs()).map(time -> time + shiftMs).toArray(),
                        one.powerW(),
                        one.irradianceWm2(),
                        one.moduleC(),
                        one.airC(),
                        one.voltageV()))
            .toList());
  }
}
