package org.sunkeeper.ejb.charts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.quality.Quality;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.yields.SiteDay;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.kinds.Plottable;
import org.sunkeeper.ejb.plant.InstallationKind;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.faults.SiteDays;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.Readings;

/** Finds and reads a site's curves, without loading those that are not asked for. */
@ApplicationScoped
@Transactional
public class Curves {
  private static final Bundle TEXTS = Bundle.beside(Curves.class);
  private static final String SOILING = "soiling";
  private static final int MOST_SENSORS = 24;
  private static final int MOST_INSTALLATIONS = 2;
  private static final Duration FINDINGS_LISTED_FROM = Duration.ofDays(31);

  @Inject Sites sites;
  @Inject Kinds kinds;
  @Inject Readings readings;
  @Inject SiteDays siteDays;
  @Inject Soilings soilings;

  /**
   * The first that have some words in their names. Other kinds than arrays offer the findings that
   * they have near the span's end.
   */
  List<Curve> like(Site site, List<String> words, TimeSpan span) {
    Predicate<Curve> matches =
        curve ->
            words.stream()
                .allMatch(
                    word ->
                        (curve.label() + " " + curve.id())
                            .toLowerCase(Locale.ROOT)
                            .contains(word.toLowerCase(Locale.ROOT)));
    List<Installation> named = sites.installationsLike(site, words, MOST_INSTALLATIONS);
    for (int kept = words.size() - 1; named.isEmpty() && kept >= 0; kept--) {
      named = sites.installationsLike(site, words.subList(0, kept), MOST_INSTALLATIONS);
    }
    return Stream.concat(
            Stream.concat(ofSite(), named.stream().flatMap(one -> findings(one, span)))
                .filter(matches),
            sites.sensorsLike(site, words, MOST_SENSORS).stream().map(Curves::of))
        .toList();
  }

  Curve named(Site site, String id, TimeSpan span) {
    String[] parts = id.split(":", 2);
    Optional<Curve> found;
    if (parts[0].isEmpty()) {
      found = ofSite().filter(curve -> curve.id().equals(id)).findFirst();
    } else if (!Fields.isKey(parts[0])) {
      found = Optional.empty();
    } else if (parts.length == 1) {
      found = sites.sensor(site, id).map(Curves::of);
    } else { // Another kind's finding may only have had no value lately.
      found =
          sites
              .installation(site, parts[0])
              .map(
                  one ->
                      findings(one, span)
                          .filter(curve -> curve.id().equals(id))
                          .findFirst()
                          .orElse(new Curve(id, one.name(), parts[1], null, "", true)));
    }
    return found.orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.series"), id));
  }

  private static Stream<Curve> ofSite() {
    return Stream.of("energy", "metered")
        .map(name -> new Curve(":" + name, "", TEXTS.text("site." + name), null, "kWh", true));
  }

  private static Curve of(Sensor sensor) {
    return new Curve(
        sensor.key(),
        sensor.installation().map(Installation::name).orElse(""),
        sensor.wiring().isString() ? sensor.wiring().string() : sensor.key(),
        sensor.quantity(),
        sensor.unit().symbol().replaceFirst("^1$", ""),
        false);
  }

  private Stream<Curve> findings(Installation installation, TimeSpan span) {
    InstallationKind kind = kinds.of(installation);
    return Stream.concat(
            kind
                .plottables(
                    installation, new TimeSpan(span.to().minus(FINDINGS_LISTED_FROM), span.to()))
                .stream(),
            kind.surface(installation).stream()
                .map(surface -> new Plottable(SOILING, TEXTS.text(SOILING), "%", true)))
        .map(
            one ->
                new Curve(
                    installation.key() + ":" + one.name(),
                    installation.name(),
                    one.label(),
                    null,
                    one.unit(),
                    one.daily()));
  }

  /**
   * Readings as they were received, times their factor and without placeholders. Over a long span,
   * each day's extremes.
   */
  Series read(Site site, Curve curve, TimeSpan span) {
    String[] parts = curve.id().split(":", 2);
    Location location = site.location();
    Days days = span.days(location.zone());
    Series all;
    if (parts.length == 1) {
      Sensor sensor = sites.sensor(site, curve.id()).orElseThrow();
      double factor = sensor.habits().factor();
      all =
          (days.count() > Plottable.LONGEST_SAMPLED_DAYS
                  ? readings.extremes(sensor, span.days(ZoneOffset.UTC))
                  : readings.read(sensor, span.from(), span.to()))
              .map(
                  value ->
                      Quality.isPlaceholder(value)
                              && !sensor.quantity().isPossible(sensor.conversion().toBase(value))
                          ? Double.NaN
                          : value * factor);
    } else if (parts[0].isEmpty()) {
      all =
          Plottable.byDay(
              siteDays.of(site, days).stream()
                  .collect(
                      Collectors.toMap(
                          SiteDay::date,
                          parts[1].equals("metered")
                              ? SiteDay::meteredKwh
                              : SiteDay::invertersKwh)),
              location);
    } else {
      Installation installation = sites.installation(site, parts[0]).orElseThrow();
      all =
          parts[1].equals(SOILING)
              ? Plottable.byDay(
                  soilings.of(installation).days().stream()
                      .collect(Collectors.toMap(SoilingDay::date, day -> 100 * day.ratio())),
                  location)
              : kinds.of(installation).plot(installation, parts[1], span);
    }
    return all.between(span.from().toEpochMilli(), span.to().toEpochMilli()).usable();
  }
}
