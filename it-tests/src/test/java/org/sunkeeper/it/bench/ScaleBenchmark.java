package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.MeasuredArray;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.it.rig.TestSite;

/** Time and heap of the running product, for rtc_15min.csv and for ten copies of it in a row. */
class ScaleBenchmark {
  private static final List<String> STEPS = List.of("Import", "Training", "Analysis");

  /** Two years, so that each copy keeps its seasons. */
  private static final double SHIFT_DAYS = 730.485;

  private final MeasuredArray rtc = MeasuredArray.rtc();

  @Test
  void tenTimesTheDataCostsAtMostTwelveTimesTheTime() throws Exception {
    try (Product product = Product.start(Scratch.folder(), "start");
        ServerMeter meter = new ServerMeter(product.server())) {
      pauseScheduler(product);
      run(product.admin(), meter, "warm-up", 2);
      List<ServerMeter.Cost> once = run(product.admin(), meter, "once", 1);
      List<ServerMeter.Cost> tenfold = run(product.admin(), meter, "tenfold", 10);

      Report.table(
          "Scale, in a heap of " + meter.largestHeapMb() + " MB",
          "Step",
          "The file",
          "Peak heap",
          "Ten times its length",
          "Peak heap",
          "Ratio of times");
      double[] ratios = new double[STEPS.size()];
      for (int step = 0; step < STEPS.size(); step++) {
        ratios[step] = tenfold.get(step).seconds() / once.get(step).seconds();
        Report.row(
            STEPS.get(step),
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
  private static void pauseScheduler(Product product) throws Exception {
    try (Connection connection = product.database().connect()) {
      Patience.until(
          "no job is running",
          () ->
              connection
                      .createStatement()
                      .executeUpdate(
                          """
                          update qrtz_triggers set trigger_state = 'PAUSED'
                          where trigger_name = 'ANALYSE_CHANGED_DAYS' and trigger_state in ('WAITING', 'ACQUIRED')
                          """)
                  == 1);
    }
  }

  private List<ServerMeter.Cost> run(Api admin, ServerMeter meter, String key, int copies)
      throws Exception {
    TestSite site = TestSite.register(admin, key, rtc.plant(), true);
    PvSamples one = rtc.samples();
    PvSamples all =
        PvSamples.concat(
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
    String file = TestSite.csv(all, MeasuredArray.PACIFIC);
    return List.of(
        meter.measure(
            () -> assertThat(site.upload(file).getInt("stored")).isEqualTo(3 * all.size())),
        meter.measure(() -> site.train("")),
        meter.measure(site::analyse));
  }
}
