package org.sunkeeper.ejb.plant;

import java.time.Duration;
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
 */
public record SiteSummary(
    SiteHeading site,
    List<Line> installations,
    List<SensorLine> sensors,
    boolean analysing,
    Duration silentAfter,
    Instant now) {

  public record Line(String key, String name, KindDescription kind, Status status) {}

  public record SensorLine(
      String key, Quantity quantity, String unit, String column, @Nullable Instant latest) {}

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

  public boolean silent() {
    Instant latest = latestReading();
    return latest != null && latest.isBefore(now.minus(silentAfter));
  }

  /** The installation that most needs attention. */
  public @Nullable Line worst() {
    return installations.stream()
        .min(
            Comparator.comparing((Line line) -> line.status().severity())
                .thenComparing(line -> -line.status().lostKwhPerDay().orElse(0)))
        .orElse(null);
  }

  public Status.Severity severity() {
    Line worst = worst();
    return worst == null ? Status.Severity.UNKNOWN : severityOf(worst);
  }

  /** An installation that has gone silent is not known to be healthy. */
  public Status.Severity severityOf(Line line) {
    Status.Severity severity = line.status().severity();
    return severity == Status.Severity.OK && silent() ? Status.Severity.UNKNOWN : severity;
  }

  /** Null if no installation can be judged. */
  public @Nullable Double lostKwhPerDay() {
    return installations.stream()
        .map(this::lostKwhOf)
        .filter(Objects::nonNull)
        .reduce(Double::sum)
        .orElse(null);
  }

  /** In the site's currency. */
  public @Nullable Double lostPerDayOf(Line line) {
    Double lostKwh = lostKwhOf(line);
    return lostKwh == null ? null : lostKwh * site.pricePerKwh();
  }

  private @Nullable Double lostKwhOf(Line line) {
    OptionalDouble lostKwh = line.status().lostKwhPerDay();
    return lostKwh.isEmpty() || severityOf(line) == Status.Severity.UNKNOWN
        ? null
        : lostKwh.getAsDouble();
  }
}
