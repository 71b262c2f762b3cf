package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.faults.ElectricalFaults;
import org.sunkeeper.analytics.faults.MeasuredArray;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.SiteJson;
import org.sunkeeper.it.rig.TestSite;

/** Voltage and current, through the running product. */
class FaultKindsBenchmark {
  private static TestSite register(String key, PvPlant plant, boolean thermometer) {
    Api admin = Product.shared().admin();
    admin
        .put(
            "sites/" + key,
            SiteJson.of(plant, thermometer)
                .replaceFirst(
                    "\\{\"key\": \"power\"[^}]*}",
                    """
                    {"key": "voltage", "installation": "array", "quantity": "DC_VOLTAGE", "unit": "V"},
                    {"key": "current", "installation": "array", "quantity": "DC_CURRENT", "unit": "A"}
                    """))
        .object();
    return new TestSite(admin, key);
  }

  private static void fill(TestSite site, PvSamples samples) {
    String file =
        IntStream.range(0, samples.size())
            .mapToObj(
                i ->
                    Stream.of(
                            samples.voltageV(),
                            samples.currentA(),
                            samples.irradianceWm2(),
                            samples.moduleC())
                        .map(
                            column ->
                                Double.isNaN(column[i]) ? "" : Report.format("%.4f", column[i]))
                        .collect(
                            Collectors.joining(
                                ",", Instant.ofEpochMilli(samples.timesMs()[i]) + ",", "")))
            .collect(Collectors.joining("\n", "time,voltage,current,poa,module\n", ""));
    site.api().post(site.path("imports?wait=true&replace=true"), file).object();
    site.analyse();
  }

  @Test
  void injectedKinds() {
    MeasuredArray eugene = MeasuredArray.eugeneWithCurrent();
    LocalDate split = ElectricalFaults.EUGENE_SPLIT;
    Report.table(
        "Kinds of fault on eugene.csv, injected", "Sensors", "Seed", "Mean of five", "Each kind");
    SoftAssertions targets = new SoftAssertions();
    for (boolean thermometer : new boolean[] {true, false}) {
      TestSite site = register("kinds-" + thermometer, eugene.plant(), thermometer);
      fill(site, eugene.samples());
      site.train("{\"to\": \"" + split + "\"}");
      site.analyse();
      Report.row(
          thermometer ? "with a module thermometer" : "without",
          "untouched",
          site.findings("faults").size() + " episodes",
          "");
      for (long seed : new long[] {201, 202, 203}) {
        LongFunction<ElectricalFaults.Fault> truth =
            ElectricalFaults.onAlternateDays(eugene.plant().location(), split, seed);
        fill(site, ElectricalFaults.inject(eugene.samples(), truth));
        List<JsonObject> answers = site.findings("fault-classes");
        assertThat(answers).hasSize(eugene.samples().size());
        Map<State, Double> right =
            ElectricalFaults.accuracies(
                eugene, split, truth, i -> State.valueOf(answers.get(i).getString("state")));
        DoubleSummaryStatistics all =
            right.values().stream().mapToDouble(share -> 100 * share).summaryStatistics();
        Report.row(
            "",
            seed,
            Report.format("%.1f %%", all.getAverage()),
            right.entrySet().stream()
                .map(
                    kind ->
                        Report.words(kind.getKey()) + Report.format(" %.1f", 100 * kind.getValue()))
                .collect(Collectors.joining(", ")));
        if (thermometer) {
          targets.assertThat(all.getAverage()).isGreaterThanOrEqualTo(95);
          targets.assertThat(all.getMin()).isGreaterThanOrEqualTo(85);
        }
      }
    }
    targets.assertAll();
  }

  @Test
  void measuredSnow() {
    MeasuredArray snow = MeasuredArray.snow();
    TestSite site = register("snow", snow.plant(), true);
    fill(site, snow.samples());
    Report.table("snow_data.csv", "Day", "Judged samples");
    Map<String, Map<String, Long>> days =
        judged(site.findings("fault-classes"), sample -> sample.getString("time").substring(0, 10));
    days.forEach(Report::row);
    assertThat(days.get("2022-01-08")).containsOnlyKeys("SHADING");
    assertThat(site.findings("faults"))
        .extracting(fault -> fault.getString("kind"))
        .containsOnly("SHADING");
  }

  /**
   * Its rows are seconds, and no loss that short is an episode. So each window's first rows stand
   * for a healthy morning, and its last rows for the afternoon.
   */
  @Test
  void measuredOnsets() {
    Location curitiba = new Location(-25.44, -49.27, ZoneOffset.ofHours(-3));
    PvPlant plant =
        new PvPlant(new PvArray(8, 1, 330, 25, 0, OptionalDouble.empty()), curitiba, false);
    Map<String, List<String[]>> windows =
        SharedData.lines("pv/lazzaretti_onsets_1hz.csv").stream()
            .skip(1)
            .map(line -> line.split(","))
            .collect(Collectors.groupingBy(row -> row[0], LinkedHashMap::new, Collectors.toList()));
    Report.table(
        "lazzaretti_onsets_1hz.csv, second string",
        "Window",
        "The authors' label",
        "At 1 Hz",
        "Held for hours");
    windows.forEach(
        (name, rows) -> {
          List<String[]> held =
              IntStream.range(0, 72)
                  .mapToObj(i -> i < 36 ? rows.get(i % 7) : rows.get(rows.size() - 1 - i % 5))
                  .toList();
          Report.row(
              name,
              rows.get(rows.size() - 1)[8],
              lastState(name + "-fast", plant, rows, 1),
              lastState(name + "-held", plant, held, 300));
        });
    assertThat(windows).hasSize(5);
  }

  private static String lastState(String key, PvPlant plant, List<String[]> rows, int stepSeconds) {
    long firstMs =
        plant.location().solarNoonMs(LocalDate.of(2019, 9, 20)) - rows.size() * stepSeconds * 500L;
    IntFunction<double[]> column =
        at -> rows.stream().mapToDouble(row -> Double.parseDouble(row[at])).toArray();
    long[] timesMs =
        LongStream.range(0, rows.size()).map(i -> firstMs + i * stepSeconds * 1000).toArray();
    TestSite site = register(key, plant, true);
    fill(
        site,
        new PvSamples(
            timesMs,
            column.apply(5),
            column.apply(6),
            column.apply(7),
            column.apply(7),
            column.apply(3),
            column.apply(5)));
    JsonObject last = site.findings("fault-classes").get(rows.size() - 1);
    return last.getString("state")
        + (last.getInt("modulesOut") > 0 ? " " + last.getInt("modulesOut") : "");
  }

  private static Map<String, Map<String, Long>> judged(
      List<JsonObject> samples, Function<JsonObject, String> group) {
    return samples.stream()
        .filter(sample -> State.valueOf(sample.getString("state")).isJudged())
        .collect(
            Collectors.groupingBy(
                group,
                TreeMap::new,
                Collectors.groupingBy(
                    sample -> sample.getString("state"), TreeMap::new, Collectors.counting())));
  }
}
