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
import org.sunkeeper.analytics.yields.ArrayDay;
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

/** The figures of IEC 61724-1 and the losses. An empty key stands for all of a site's PV arrays. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Yields {
  @Inject Access access;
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
    List<List<ArrayDay>> read = days.of(arrays, span);
    Map<String, String> names = new LinkedHashMap<>();
    YieldDays.arrays(site).forEach(array -> names.put(array.key(), array.name()));
    return new Sheet(
        SiteHeading.of(site),
        names,
        extent.orElse(null),
        days.indicators(arrays, read, span),
        days.indicators(arrays, read, span, by),
        ageing(arrays));
  }

  public List<Indicators> indicators(
      String siteKey, String key, Period by, TimeSpan.Bounds bounds) {
    List<Installation> arrays = arrays(siteKey, key);
    Days span = span(siteKey, bounds);
    return days.indicators(arrays, days.of(arrays, span), span, by);
  }

  public Totals losses(String siteKey, String key, TimeSpan.Bounds bounds) {
    return Indicators.of(
            Days.ALL.widenedBy(2), days.of(arrays(siteKey, key), span(siteKey, bounds)))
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
}
