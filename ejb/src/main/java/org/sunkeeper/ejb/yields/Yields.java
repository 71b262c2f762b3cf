package org.sunkeeper.ejb.yields;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.Degradation;
import org.sunkeeper.analytics.yields.Indicators;
import org.sunkeeper.analytics.yields.Period;
import org.sunkeeper.analytics.yields.Totals;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.faults.PvArrays;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;

/** The figures of IEC 61724-1 and the losses. An empty key stands for all of a site's PV arrays. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Yields {
  @Inject Access access;
  @Inject Sites sites;
  @Inject YieldDays days;
  @Inject Clock clock;

  /** The rate is null until it has two years. */
  public record Ageing(String key, String name, @Nullable Degradation degradation) {}

  /**
   * A month by its days, a year by its months, or all years.
   *
   * @param extent all days with findings, or null if there are none
   * @param arrays the names of the site's PV arrays, by their keys
   */
  public record Sheet(
      SiteHeading site,
      Map<String, String> arrays,
      @Nullable Days extent,
      Indicators whole,
      List<Indicators> parts,
      List<Ageing> ageing) {}

  /** Without a date, around the newest day with findings. */
  public Sheet sheet(String siteKey, String key, Period by, @Nullable LocalDate date) {
    return sites.withoutAutoFlush(() -> readSheet(siteKey, key, by, date));
  }

  private Sheet readSheet(String siteKey, String key, Period by, @Nullable LocalDate date) {
    Site site = access.site(siteKey);
    List<Installation> arrays = arrays(siteKey, key);
    Optional<Days> extent = days.extent(arrays);
    LocalDate shown =
        date != null
            ? date
            : extent
                .map(Days::last)
                .orElseGet(() -> LocalDate.now(clock.withZone(site.location().zone())));
    Days span =
        switch (by) {
          case DAY -> Period.MONTH.around(shown);
          case MONTH -> Period.YEAR.around(shown);
          case YEAR -> extent.orElse(Period.YEAR.around(shown));
        };
    YieldDays.Read read = read(siteKey, key, span);

    return new Sheet(
        SiteHeading.of(site),
        arrayNames(siteKey),
        extent.orElse(null),
        days.indicators(read, span),
        days.indicators(read, span, by),
        ageing(arrays));
  }

  public List<Indicators> indicators(
      String siteKey, String key, Period by, TimeSpan.Bounds bounds) {
    Days span = span(siteKey, bounds);
    return sites.withoutAutoFlush(() -> days.indicators(read(siteKey, key, span), span, by));
  }

  /** By their keys, in their order. */
  public Map<String, String> arrayNames(String siteKey) {
    Map<String, String> names = new LinkedHashMap<>();
    arrays(siteKey, "").forEach(array -> names.put(array.key(), array.name()));
    return names;
  }

  public Totals losses(String siteKey, String key, TimeSpan.Bounds bounds) {
    return Indicators.of(Days.ALL.widenedBy(2), read(siteKey, key, span(siteKey, bounds)).days())
        .totals();
  }

  public List<Ageing> degradation(String siteKey, String key) {
    return ageing(arrays(siteKey, key));
  }

  private List<Ageing> ageing(List<Installation> arrays) {
    return arrays.stream()
        .map(
            array ->
                new Ageing(
                    array.key(),
                    array.name(),
                    days.degradation(array, Days.ALL.last()).orElse(null)))
        .toList();
  }

  private Days span(String siteKey, TimeSpan.Bounds bounds) {
    ZoneId zone = access.site(siteKey).location().zone();
    return bounds.in(zone).days(zone);
  }

  private List<Installation> arrays(String siteKey, String key) {
    return key.isEmpty()
        ? YieldDays.arrays(access.site(siteKey))
        : List.of(access.installation(siteKey, key, PvArrays.TYPE));
  }

  private YieldDays.Read read(String siteKey, String key, Days span) {
    return key.isEmpty()
        ? days.ofSite(access.site(siteKey), span)
        : days.ofArray(access.installation(siteKey, key, PvArrays.TYPE), span);
  }
}
