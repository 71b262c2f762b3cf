package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.it.rig.TestSite;

class LargeFileBenchmark {

  /** Simulated readings every 10 s. */
  private static byte[] file(int megabytes) {
    Random random = new Random(megabytes);
    StringBuilder text = new StringBuilder(megabytes * 1_000_100).append("time,power,poa,module\n");
    for (long second = 0; text.length() < megabytes * 1_000_000; second += 10) {
      text.append(Instant.ofEpochSecond(1_600_000_000 + second))
          .append(',')
          .append(random.nextInt(300_000) / 100.0)
          .append(',')
          .append(random.nextInt(10_000) / 10.0)
          .append(',')
          .append(random.nextInt(600) / 10.0)
          .append('\n');
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void twoHundredMegabytesAgainstTwenty() throws Exception {
    try (Product product = Product.start(Scratch.folder(), "start");
        ServerMeter meter = new ServerMeter(product.server())) {
      ScaleBenchmark.pauseScheduler(product);
      Report.table(
          "A large file, in a heap of " + meter.largestHeapMb() + " MB",
          "File",
          "Time",
          "Rate",
          "Peak heap");
      List<Double> rates = new ArrayList<>();
      for (int megabytes : new int[] {10, 20, 200}) {
        TestSite site =
            TestSite.register(product.admin(), "file" + megabytes, Simulated.PLANT, true);
        byte[] file = file(megabytes);
        ServerMeter.Cost cost =
            meter.measure(
                () ->
                    assertThat(
                            site.api()
                                .upload(site.path("imports?wait=true"), file)
                                .object()
                                .getInt("rejected"))
                        .isZero());
        rates.add(megabytes / cost.seconds());
        Report.row(
            megabytes + " MB",
            Report.format("%.1f s", cost.seconds()),
            Report.format("%.1f MB/s", megabytes / cost.seconds()),
            cost.peakHeapMb() + " MB");
      }
      assertThat(rates.get(2)).isGreaterThanOrEqualTo(0.8 * rates.get(1));
    }
  }
}
