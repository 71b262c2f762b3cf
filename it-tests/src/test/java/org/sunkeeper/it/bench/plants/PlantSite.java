package org.sunkeeper.it.bench.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.it.bench.Report;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/** A copy of a plant in the running product. Nobody asks it for a training. */
record PlantSite(TestSite site, Plant plant) {
  static PlantSite register(Plant plant, String copy) {
    String key = (plant.name() + "-" + copy).toLowerCase(Locale.ROOT).replace('_', '-');
    Api admin = Product.shared().admin();
    admin
        .put(
            "sites/" + key,
            JSON.createObjectBuilder(plant.document())
                .add("name", key)
                .add("sharesLight", false)
                .build()
                .toString())
        .object();
    return new PlantSite(new TestSite(admin, key), plant);
  }

  /** From the whole file at once. */
  static Findings analysed(Plant plant, String copy) {
    PlantSite site = register(plant, copy);
    site.send(plant.readings());
    return site.findings();
  }

  /** Imports readings, and waits for their analysis. */
  void send(PlantReadings readings) {
    JsonObject counts = site.upload(readings.csv(plant.sensors(), plant.zone()));
    assertThat(counts.getInt("rejected")).as("%s: %s", site.key(), counts).isZero();
    site.analyse();
  }

  Findings findings() {
    return new Findings(
        this,
        plant.arrays().stream().flatMap(array -> episodes(array).stream()).toList(),
        alarms(plant.days(plant.lastDay(), 1).end()));
  }

  List<SeenEpisode> episodes(String array) {
    return list(array, "faults").stream().map(one -> SeenEpisode.of(array, one)).toList();
  }

  List<SeenAlarm> alarms(Instant readingsEnd) {
    return site.alarms().stream().map(one -> SeenAlarm.of(one, readingsEnd)).toList();
  }

  /** Each recurring pattern, with its count and yearly cost. */
  List<String> patterns() {
    List<String> patterns = new ArrayList<>();
    for (String array : plant.arrays()) {
      for (JsonObject one : list(array, "patterns")) {
        patterns.add(
            "%s “%s” %d times, ".formatted(array, one.getString("detail"), one.getInt("count"))
                + Report.format("%.2f EUR a year", TestSite.number(one, "moneyPerYear")));
      }
    }
    return patterns;
  }

  Map<Instant, State> states(String array) {
    return list(array, "fault-classes").stream()
        .collect(
            Collectors.toMap(
                one -> OffsetDateTime.parse(one.getString("time")).toInstant(),
                one -> State.valueOf(one.getString("state"))));
  }

  /** Of any array in any month, or NaN if there is none. */
  double highestMonthlyRatio() {
    return plant.arrays().stream()
        .map(array -> site.path("performance/indicators?by=MONTH&installation=" + array))
        .flatMap(path -> site.api().get(path).list().stream())
        .filter(month -> !month.isNull("performanceRatio"))
        .mapToDouble(month -> TestSite.number(month, "performanceRatio"))
        .max()
        .orElse(Double.NaN);
  }

  /** A figure of a route that lists days, on those within a span that have it. */
  DoubleSummaryStatistics daily(String array, String route, String figure, Span span) {
    return list(array, route).stream()
        .filter(day -> !day.isNull(figure))
        .filter(day -> span.overlaps(plant.days(LocalDate.parse(day.getString("date")), 1)))
        .mapToDouble(day -> TestSite.number(day, figure))
        .summaryStatistics();
  }

  private List<JsonObject> list(String array, String route) {
    return site.api().get(site.path("installations/" + array + "/" + route)).list();
  }
}
