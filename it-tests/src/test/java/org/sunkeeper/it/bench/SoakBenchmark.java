package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.Visitor;

/** Half an hour of posts, pages and retraining on simulated arrays. */
class SoakBenchmark {
  private static final int MINUTES = Integer.getInteger("sunkeeper.soakMinutes", 30);

  private final AtomicBoolean running = new AtomicBoolean(true);

  /** Repeats a step, with a pause after each, and gives how often it was done. */
  private CompletableFuture<Integer> repeat(long pauseMs, IntConsumer step) {
    return CompletableFuture.supplyAsync(
        () -> {
          int count = 0;
          for (; running.get(); count++) {
            step.accept(count);
            LockSupport.parkNanos(pauseMs * 1_000_000);
          }
          return count;
        },
        work -> new Thread(work).start());
  }

  @Test
  void nothingFailsNothingIsLostAndMemoryStaysLevel() throws Exception {
    try (Product product = Product.start(Scratch.folder(), "start");
        ServerMeter meter = new ServerMeter(product.server())) {
      Api admin = product.admin();
      TestSite trained = TestSite.register(admin, "trained", Simulated.PLANT, true);
      trained.upload(TestSite.csv(Simulated.healthy(30), Simulated.MADRID.zone()));
      trained.analyse();
      TestSite posted = TestSite.register(admin, "posted", Simulated.PLANT, true);
      Visitor browser = new Visitor(product.address());
      browser.logIn("admin", Product.PASSWORD);
      List<String> pages =
          List.of(
              "/portfolio",
              "/alarms",
              "/site?site=posted",
              "/pv-array?site=trained&installation=array",
              "/performance?site=trained",
              "/dirt?site=trained&installation=array");
      List<CompletableFuture<Integer>> work =
          List.of(
              repeat(
                  200,
                  post ->
                      assertThat(
                              admin
                                  .post(
                                      posted.path("readings"),
                                      IntStream.range(100 * post, 100 * post + 100)
                                          .mapToObj(
                                              i ->
                                                  "{\"sensor\": \"module\", \"time\": \"%s\", \"value\": %d}"
                                                      .formatted(
                                                          Instant.ofEpochSecond(
                                                              1_700_000_000 + 10L * i),
                                                          20 + i % 7))
                                          .collect(Collectors.joining(",", "[", "]")))
                                  .object()
                                  .getInt("stored"))
                          .isEqualTo(100)),
              repeat(
                  300,
                  page ->
                      assertThat(browser.send("GET", pages.get(page % pages.size())).status())
                          .isEqualTo(200)),
              repeat(30_000, round -> trained.train("")));
      Report.table(
          "Soak, after a collection",
          "Minute",
          "Heap",
          "The networks' off-heap memory",
          "Resident");
      List<long[]> samples = new ArrayList<>();
      for (int part = 1; part <= 6; part++) {
        Thread.sleep(MINUTES * 10_000L);
        long heapMb = meter.liveHeapMb();
        double offHeap =
            Double.parseDouble(
                admin
                    .get("metrics")
                    .body()
                    .replaceFirst("(?s).*\nsunkeeper_network_off_heap_bytes (\\S+).*", "$1"));
        long[] sample = {
          heapMb, Math.round(offHeap / (1 << 20)), ServerMeter.residentMb(product.server())
        };
        samples.add(sample);
        Report.row(MINUTES * part / 6, sample[0] + " MB", sample[1] + " MB", sample[2] + " MB");
      }
      running.set(false);
      List<Integer> counts = work.stream().map(CompletableFuture::join).toList();
      Report.row(
          "in all",
          counts.get(0) + " posts",
          counts.get(1) + " pages",
          counts.get(2) + " trainings");
      assertThat(product.sql("select count(*) from all_readings where site = 'posted'"))
          .isEqualTo("" + 100 * counts.get(0));
      assertThat(product.log()).doesNotContain(" ERROR ", " SEVERE ");
      // A sample may fall into a training, so the least of each half stands for it.
      for (int figure = 0; figure < 3; figure++) {
        int at = figure;
        ToLongFunction<List<long[]>> least =
            some -> some.stream().mapToLong(sample -> sample[at]).min().orElseThrow();
        assertThat(least.applyAsLong(samples.subList(3, 6)))
            .isLessThanOrEqualTo(Math.round(1.15 * least.applyAsLong(samples.subList(1, 3))) + 16);
      }
    }
  }
}
