package org.sunkeeper.ejb.plant;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.ejb.kinds.KindDescription;

/**
 * A site with the status of each installation.
 *
 * @param analysing whether it has readings that the findings do not show yet
 * @param silent whether all its sensors have sent nothing for too long
 */
public record SiteSummary(
    SiteHeading site,
    List<Line> installations,
    List<SensorLine> sensors,
    boolean analysing,
    boolean silent) {
  static final Comparator<Line> WORST_FIRST =
      Comparator.comparing((Line line) -> line.status().severity())
          .thenComparing(line -> -line.status().lostKwhPerDay().orElse(0));

  /**
   * An installation, with the one status that every page, mail and report gives it.
   *
   * @param dirtKwhPerDay the part of the status's daily loss that is dirt
   * @param latest its newest reading
   */
  public record Line(
      String key,
      String name,
      KindDescription kind,
      Status status,
      double dirtKwhPerDay,
      @Nullable Instant latest) {}

  /** It is lagging if it has gone silent while others at its site go on. */
  public record SensorLine(
      String key,
      Quantity quantity,
      String unit,
      String column,
      @Nullable Instant latest,
      boolean lagging) {}

  public Line line(String key) {
    return installations.stream().filter(line -> line.key.equals(key)).findFirst().orElseThrow();
  }

  public @Nullable Instant latestReading() {
    return sensors.stream()
        .map(SensorLine::latest)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  /** The installation that most needs attention. */
  public @Nullable Line worst() {
    return installations.stream().min(WORST_FIRST).orElse(null);
  }

  /** Null if no installation can be judged. */
  public @Nullable Double lostKwhPerDay() {
    return installations.stream()
        .flatMapToDouble(line -> line.status().lostKwhPerDay().stream())
        .boxed()
        .reduce(Double::sum)
        .orElse(null);
  }

  /** In the site's currency. */
  public @Nullable Double lostPerDayOf(Line line) {
    OptionalDouble lostKwh = line.status().lostKwhPerDay();
    return lostKwh.isEmpty() ? null : lostKwh.getAsDouble() * site.pricePerKwh();
  }

  /** The part of that which is dirt. Null unless there is some. */
  public @Nullable Double dirtPerDayOf(Line line) {
    return line.status().lostKwhPerDay().isPresent() && line.dirtKwhPerDay() > 0
        ? line.dirtKwhPerDay() * site.pricePerKwh()
        : null;
  }
}
