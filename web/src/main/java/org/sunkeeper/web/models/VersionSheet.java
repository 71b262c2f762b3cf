package org.sunkeeper.web.models;

import static java.util.Objects.requireNonNull;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.models.ModelCard;

/** A model version, as pages show it. Scores are read by their names, whatever the kind. */
public record VersionSheet(ModelCard card, boolean usable, Map<String, Double> scales) {
  /** The scores that pages have words for. */
  private static final List<String> SHARES =
      List.of(
          "classAccuracyWithInjectedFaults",
          "medianPowerError",
          "labelledEventsRight",
          "simulatedEventsRight",
          "heatCollectionRate.coverage",
          "heatLossCoefficient.coverage");

  private static final List<String> DEGREES = List.of("outletRmseC", "anfisRmseC");
  private static final List<String> CONTESTS = List.of("heatCollectionRate", "heatLossCoefficient");

  public VersionSheet(ModelCard card, boolean usable) {
    this(card, usable, Map.of());
  }

  /** A bar is as long as a share of its plot's scale. */
  public record Bar(String labelKey, String value, double length, boolean chosen) {}

  public record Plot(String titleKey, double scale, List<Bar> bars) {}

  /** Side by side, the same score has the same scale in each. */
  static List<VersionSheet> onOneScale(List<VersionSheet> sheets) {
    Map<String, Double> scales =
        sheets.stream()
            .flatMap(sheet -> sheet.plots().stream())
            .collect(Collectors.toMap(Plot::titleKey, Plot::scale, Math::max));
    return sheets.stream()
        .map(sheet -> new VersionSheet(sheet.card, sheet.usable, scales))
        .toList();
  }

  /**
   * A row of the confusion matrix, in per cent of its samples. A cell that has any is at least 1.
   */
  public record Row(String injected, List<Long> percents) {}

  public int number() {
    return card.version();
  }

  public boolean inUse() {
    return card.inUse();
  }

  public boolean pinned() {
    return card.pinned();
  }

  public String basis() {
    return card.basis().name();
  }

  public Instant createdAt() {
    return card.createdAt();
  }

  public @Nullable Days learned() {
    LocalDate heldOut = card.firstHeldOutDay();
    return days(card.firstDay(), heldOut == null ? null : heldOut.minusDays(1));
  }

  public @Nullable Days heldOut() {
    return days(card.firstHeldOutDay(), card.lastDay());
  }

  private static @Nullable Days days(@Nullable LocalDate first, @Nullable LocalDate last) {
    return first == null || last == null
        ? null
        : new Days(first, Collections.max(List.of(first, last)));
  }

  public String libraries() {
    return JsonText.leaves(card.libraries()).entrySet().stream()
        .map(one -> one.getKey() + " " + one.getValue())
        .collect(Collectors.joining(", "));
  }

  /** By their names. */
  public Map<String, String> scores() {
    Map<String, String> all = leaves();
    Map<String, String> scores = new LinkedHashMap<>();
    Stream.concat(SHARES.stream(), DEGREES.stream())
        .filter(all::containsKey)
        .forEach(name -> scores.put(name, shown(name, number(all, name))));
    CONTESTS.stream()
        .filter(name -> all.containsKey(name + ".serving"))
        .forEach(
            name ->
                scores.put(
                    name,
                    Figures.brief(
                        number(all, name + ".learners." + all.get(name + ".serving") + ".rmse"))));
    return scores;
  }

  /** Each error beside that of the version it ran against, or each learner's beside the others'. */
  public List<Plot> plots() {
    Map<String, String> all = leaves();
    List<Plot> plots = new ArrayList<>();
    for (String name :
        Stream.concat(SHARES.stream(), DEGREES.stream())
            .filter(one -> all.containsKey(one) && !one.endsWith("coverage"))
            .toList()) {
      Map<String, Double> values =
          new LinkedHashMap<>(Map.of("models.thisVersion", number(all, name)));
      if (all.containsKey("previousVersion." + name)) {
        values.put("models.itsRival", number(all, "previousVersion." + name));
      }
      plots.add(plot(name, values, "models.thisVersion"));
    }
    for (String name :
        CONTESTS.stream().filter(one -> all.containsKey(one + ".serving")).toList()) {
      Map<String, Double> values = new LinkedHashMap<>();
      card.scores()
          .getJsonObject(name)
          .getJsonObject("learners")
          .keySet()
          .forEach(
              learner ->
                  values.put(
                      "learner." + learner, number(all, name + ".learners." + learner + ".rmse")));
      plots.add(plot(name, values, "learner." + all.get(name + ".serving")));
    }
    return plots;
  }

  /** Empty for a model that does not classify. */
  public List<Row> confusion() {
    JsonObject confusion = card.scores().getJsonObject("confusion");
    if (confusion == null) {
      return List.of();
    }
    return IntStream.range(0, confusion.getJsonArray("classes").size())
        .mapToObj(
            row -> {
              List<Long> counts =
                  confusion
                      .getJsonArray("counts")
                      .getJsonArray(row)
                      .getValuesAs(JsonNumber::longValue);
              long samples = counts.stream().mapToLong(Long::longValue).sum();
              return new Row(
                  confusion.getJsonArray("classes").getString(row),
                  counts.stream()
                      .map(
                          count ->
                              count == 0 ? 0 : Math.max(1, Math.round(100.0 * count / samples)))
                      .toList());
            })
        .toList();
  }

  private Plot plot(String name, Map<String, Double> values, String chosen) {
    double longest =
        Math.max(scales.getOrDefault("score." + name, 1e-9), Collections.max(values.values()));
    return new Plot(
        "score." + name,
        longest,
        values.entrySet().stream()
            .map(
                one ->
                    new Bar(
                        one.getKey(),
                        shown(name, one.getValue()),
                        one.getValue() / longest,
                        one.getKey().equals(chosen)))
            .toList());
  }

  private static String shown(String name, double value) {
    return SHARES.contains(name)
        ? Figures.finePercent(value)
        : Figures.brief(value) + (DEGREES.contains(name) ? " °C" : "");
  }

  private Map<String, String> leaves() {
    return JsonText.leaves(card.scores());
  }

  private static double number(Map<String, String> all, String name) {
    return Double.parseDouble(requireNonNull(all.get(name)));
  }
}
