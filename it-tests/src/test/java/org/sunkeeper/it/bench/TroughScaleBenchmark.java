package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.trough.Anfis;
import org.sunkeeper.analytics.trough.Calibration;
import org.sunkeeper.analytics.trough.FieldSimulator;
import org.sunkeeper.analytics.trough.Logged;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.analytics.trough.SimulatedOperation;
import org.sunkeeper.analytics.trough.TroughModel;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.TroughSite;

/** A day of 10 loops at 39 s, and of 100: each part alone, and then the running product. */
class TroughScaleBenchmark {
  private static final Calibration USUAL = Calibration.usual(Loop.ACUREX);
  private static final int REPEATS = 3;

  private static SimulatedOperation day(int loops) {
    return TroughSite.day(
        1,
        IntStream.range(0, loops)
            .mapToObj(i -> FieldSimulator.acurex(FieldSimulator.PAPER_CASES.get(0).get(i % 10), 1))
            .toList());
  }

  private static List<Logged> logged(int loops) {
    SimulatedOperation day = day(loops);
    return IntStream.range(0, loops)
        .mapToObj(i -> Logged.of(day.moments(), day.segmentsC()[i], i))
        .toList();
  }

  private static void heading(String title) {
    Report.table(
        title, "Work", "10 loops", "Peak heap", "100 loops", "Peak heap", "Ratio of times");
  }

  private static double row(String work, ServerMeter.Cost ten, ServerMeter.Cost hundred) {
    double ratio = hundred.seconds() / ten.seconds();
    Report.row(
        work,
        Report.format("%.2f s", ten.seconds()),
        ten.peakHeapMb() + " MB",
        Report.format("%.2f s", hundred.seconds()),
        hundred.peakHeapMb() + " MB",
        Report.format("%.1f", ratio));
    return ratio;
  }

  private static ServerMeter.Cost quickest(Runnable work) throws InterruptedException {
    List<ServerMeter.Cost> costs = new ArrayList<>();
    for (int i = 0; i < REPEATS; i++) {
      costs.add(ServerMeter.measure(ManagementFactory.getMemoryMXBean(), work));
    }
    return Collections.min(costs, Comparator.comparing(ServerMeter.Cost::seconds));
  }

  @Test
  void eachEstimatorBesideTheSimulator() throws Exception {
    Anfis anfis = TroughModel.of(Loop.ACUREX, USUAL).anfis();
    List<Logged> hundred = logged(100);
    Map<String, IntConsumer> works = new LinkedHashMap<>();
    works.put("Simulator, 172 cells", TroughScaleBenchmark::day);
    works.put("Observer", loops -> hundred.subList(0, loops).forEach(one -> one.observed(USUAL)));
    works.put(
        "ANFIS", loops -> hundred.subList(0, loops).forEach(one -> one.mapped(anfis::segmentsC)));
    heading("Troughs: a simulated day at 39 s");
    List<Double> ratios = new ArrayList<>();
    for (Map.Entry<String, IntConsumer> work : works.entrySet()) {
      work.getValue().accept(20);
      ratios.add(
          row(
              work.getKey(),
              quickest(() -> work.getValue().accept(10)),
              quickest(() -> work.getValue().accept(100))));
    }
    assertThat(ratios).allMatch(ratio -> ratio <= 12);
  }

  @Test
  void theRunningProduct() throws Exception {
    try (Product product = Product.start(Scratch.folder(), "start");
        ServerMeter meter = new ServerMeter(product.server())) {
      ScaleBenchmark.pauseScheduler(product);
      List<ServerMeter.Cost> costs = new ArrayList<>();
      for (int loops : new int[] {30, 10, 100}) {
        TestSite site =
            TroughSite.register(product.admin(), "field" + loops, TroughSite.field(loops));
        site.upload(TroughSite.csv(List.of(day(loops))));
        costs.add(meter.measure(site::analyse));
      }
      heading("Troughs: that day in the running product");
      assertThat(row("Analysis", costs.get(1), costs.get(2))).isLessThanOrEqualTo(12);
    }
  }
}
