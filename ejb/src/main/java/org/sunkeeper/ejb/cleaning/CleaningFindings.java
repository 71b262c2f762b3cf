package org.sunkeeper.ejb.cleaning;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.DrySpell;
import org.sunkeeper.analytics.cleaning.Outlook;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.ledger.StoredRates;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.cleaning.Soiling;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.cleaning.WatchedDay;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Installation;

/** The findings about dirt and cleanings, as pages and routes read them. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class CleaningFindings {
  @Inject Access access;
  @Inject DirtSummaries summaries;
  @Inject Soilings soilings;
  @Inject WashModels models;
  @Inject Measurements measurements;
  @Inject StoredRates rates;
  @Inject Clock clock;

  /** One quantity's readings, to be plotted. */
  public record Plotted(Quantity quantity, Series series) {}

  /** The caller's installations: what is due first, and then what loses most a day. */
  public List<Dirt> fleet() {
    List<Dirt> all = summaries.cleanable(access.sites()).stream().map(summaries::of).toList();
    return all.stream()
        .sorted(
            Comparator.comparing((Dirt dirt) -> !dirt.needsAttention())
                .thenComparing(Dirt::standing)
                .thenComparing(
                    rates
                        .get()
                        .largestFirst(
                            all,
                            Dirt::site,
                            dirt ->
                                Optional.ofNullable(dirt.outlook())
                                    .map(Outlook::lostKwhPerDay)
                                    .orElse(null))))
        .toList();
  }

  public Dirt dirt(String siteKey, String key) {
    return summaries.of(access.installation(siteKey, key));
  }

  public List<SoilingDay> days(String siteKey, String key, TimeSpan.Bounds bounds) {
    Installation installation = access.installation(siteKey, key);
    Days days = days(installation, bounds);
    return soilings.of(installation).days().stream()
        .filter(day -> days.contains(day.date()))
        .toList();
  }

  /** Those that overlap a span, each of them whole. */
  public List<DrySpell> intervals(String siteKey, String key, TimeSpan.Bounds bounds) {
    Installation installation = access.installation(siteKey, key);
    Days days = days(installation, bounds);
    return soilings.of(installation).intervals().stream()
        .filter(interval -> interval.days().overlaps(days))
        .toList();
  }

  public List<Seen> cleanings(String siteKey, String key, TimeSpan.Bounds bounds) {
    Installation installation = access.installation(siteKey, key);
    TimeSpan span = bounds.in(installation.site().location().zone());
    return soilings.of(installation).cleanings().stream()
        .filter(one -> span.contains(one.timeMs()))
        .map(one -> Seen.of(one, installation.site()))
        .toList();
  }

  /** So many days up to a last one, which is the newest with a finding unless it is given. */
  public SoilingHistory history(String siteKey, String key, int length, @Nullable LocalDate last) {
    Installation installation = access.installation(siteKey, key);
    Soiling soiling = soilings.of(installation);
    List<SoilingDay> days = soiling.days();
    List<Seen> cleanings =
        soiling.cleanings().stream().map(one -> Seen.of(one, installation.site())).toList();
    Optional<WatchedDay> watched = soilings.lastWatched(installation);
    LocalDate newest =
        Stream.of(
                days.stream().map(SoilingDay::date),
                cleanings.stream().map(Seen::date),
                watched.stream().map(WatchedDay::date))
            .flatMap(dates -> dates)
            .max(Comparator.naturalOrder())
            .orElseGet(() -> LocalDate.now(clock.withZone(installation.site().location().zone())));
    LocalDate end = Objects.requireNonNullElse(last, newest);
    Days range = new Days(end.minusDays(length - 1), end);
    return new SoilingHistory(
        summaries.of(installation),
        range,
        days.stream().filter(day -> range.contains(day.date())).toList(),
        soilings.rain(installation, range),
        cleanings.stream()
            .filter(one -> range.contains(one.date()))
            .sorted(Comparator.comparing(Seen::time).reversed())
            .toList(),
        soiling.intervals().stream()
            .filter(interval -> interval.days().overlaps(range))
            .sorted(Comparator.comparing((DrySpell interval) -> interval.days().first()).reversed())
            .toList(),
        watched.map(day -> watching(installation, day)).orElse(null));
  }

  private SoilingHistory.Watching watching(Installation installation, WatchedDay day) {
    Optional<ModelVersion> own = models.own(installation, day.strategy());
    return new SoilingHistory.Watching(
        day.strategy(),
        day.thermometer(),
        own.map(ModelVersion::number).orElse(0),
        own.map(version -> JsonText.object(version.provenance().settings()).getInt("labelsLearned"))
            .orElse(0));
  }

  /** The signals that a wash shows in, over a span of at most a day or so. */
  public List<Plotted> signals(String siteKey, String key, TimeSpan span) {
    Installation installation = access.installation(siteKey, key);
    List<Quantity> electrical =
        WashWatch.hasSensors(installation)
            ? List.of(Quantity.DC_VOLTAGE, Quantity.DC_CURRENT)
            : List.of(Quantity.DC_POWER, Quantity.AC_POWER);
    return Stream.concat(
            electrical.stream(), Stream.of(Quantity.MODULE_TEMPERATURE, Quantity.POA_IRRADIANCE))
        .map(
            quantity ->
                new Plotted(quantity, measurements.read(installation, quantity, span).usable()))
        .filter(plotted -> plotted.series.size() > 0)
        .toList();
  }

  private static Days days(Installation installation, TimeSpan.Bounds bounds) {
    ZoneId zone = installation.site().location().zone();
    return bounds.in(zone).days(zone);
  }
}
