package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.BuiltArray;
import org.sunkeeper.analytics.faults.BuiltArray.Sensor;
import org.sunkeeper.analytics.faults.simulation.SimulatedInverter.Injected;
import org.sunkeeper.analytics.faults.simulation.SimulatedSky;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.BuiltSite;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;
import org.sunkeeper.it.rig.Visitor;

/**
 * The site's page and the explorer for a wide plant and for a long history, each against a small
 * one in the same run.
 */
class WidePlantBenchmark {
  private static final Location PLACE = new Location(24.5, 46.7, ZoneId.of("Asia/Riyadh"));
  private static final PvArray INVERTER = new PvArray(25, 8, 500, 25, 180, OptionalDouble.empty());
  private static final LocalDate END = LocalDate.of(2025, 7, 1);
  private static final int ROUNDS = 60;

  private final Api api = Product.shared().admin();
  private final Visitor visitor = new Visitor(Product.shared().address());

  private void fill(String key, int inverters, int days, Sensor... sensors) {
    BuiltSite plant = new BuiltSite(key, PLACE);
    BuiltArray built =
        BuiltArray.of(
            INVERTER,
            new SimulatedSky(PLACE, 0.1, 1, 0),
            END.minusDays(days),
            days,
            timeMs -> Injected.NOTHING);
    IntStream.rangeClosed(1, inverters)
        .forEach(number -> plant.array("inv" + number, built, sensors));
    TestSite site = new TestSite(api, key);
    String csv = plant.csv();
    Report.row(
        inverters,
        days,
        Stream.<Runnable>of(() -> plant.register(api), () -> site.upload(csv), site::analyse)
            .map(step -> Report.format("%.1f s", Report.seconds(step)))
            .collect(Collectors.joining(" / ")));
  }

  private double seconds(String site, List<String> paths) {
    return Report.seconds(
        () ->
            paths.forEach(
                path ->
                    assertThat(visitor.send("GET", path.formatted(site)).status()).isEqualTo(200)));
  }

  /** In turn, so that both meet the same load. */
  private void compare(
      String name, String small, String large, Function<String, List<String>> paths) {
    double[][] seconds = new double[2][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      seconds[0][round] = seconds(small, paths.apply(small));
      seconds[1][round] = seconds(large, paths.apply(large));
    }
    Report.row(
        name,
        Report.format("%.0f ms", 1000 * Quantiles.median(seconds[0])),
        Report.format("%.0f ms", 1000 * Quantiles.median(seconds[1])),
        Report.format("%.2f", Quantiles.median(seconds[1]) / Quantiles.median(seconds[0])));
  }

  private static List<String> explorer(int days) {
    String query =
        "?site=%s&series=inv1.pac&series=poa&series=inv1:expected&to="
            + END
            + "&from="
            + END.minusDays(days);
    return List.of("/explorer" + query, "/chart-data" + query);
  }

  @Test
  void pagesTakeAsLongForALargePlant() {
    Report.table(
        "Filling a simulated plant", "Inverters", "Days", "Registration / import / analysis");
    fill("narrow", 12, 7, Sensor.POA, Sensor.STRINGS);
    fill("wide", 500, 7, Sensor.POA, Sensor.STRINGS);
    fill("young", 1, 365, Sensor.POA);
    fill("old", 1, 3652, Sensor.POA);
    visitor.logIn("admin", Product.PASSWORD);
    Report.table("Pages of a large plant against a small one", "Page", "Small", "Large", "Ratio");
    compare("site, 500 against 12 inverters", "narrow", "wide", site -> List.of("/site?site=%s"));
    compare("explorer, 500 against 12 inverters", "narrow", "wide", site -> explorer(7));
    compare("site, ten years against one", "young", "old", site -> List.of("/site?site=%s"));
    compare(
        "explorer, ten years against one",
        "young",
        "old",
        site -> explorer(site.equals("old") ? 3652 : 365));
    for (String page :
        List.of(
            "/pv-array?site=%s&installation=inv1",
            "/sensors?site=%s", "/performance?site=%s", "/admin/site?site=%s")) {
      seconds("narrow", List.of(page));
      double narrow = seconds("narrow", List.of(page));
      double wide = seconds("wide", List.of(page));
      Report.row(
          page.split("\\?")[0] + ", 500 against 12, once",
          Report.format("%.0f ms", 1000 * narrow),
          Report.format("%.0f ms", 1000 * wide),
          Report.format("%.2f", wide / narrow));
    }
  }
}
