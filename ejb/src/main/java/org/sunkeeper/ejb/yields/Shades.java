package org.sunkeeper.ejb.yields;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.YearOfShade;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.faults.PvArrays;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.plant.Installation;

/** An array's recurring shade, as one finding. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Shades {
  @Inject Access access;
  @Inject PvDays days;

  /**
   * The shade, with what is needed to price it.
   *
   * @param year null if no day was judged against the light
   */
  public record Finding(SiteHeading site, @Nullable YearOfShade year) {}

  public Finding of(String siteKey, String key) {
    Installation array = access.installation(siteKey, key, PvArrays.TYPE);
    List<YearOfShade.Day> judged =
        days.extent(array).stream()
            .flatMap(
                all ->
                    days
                        .between(
                            array,
                            new Days(all.last().minusDays(YearOfShade.YEAR_DAYS - 1), all.last()))
                        .stream())
            .filter(day -> day.judged() && day.balance().isPresent())
            .flatMap(
                day ->
                    Stream.ofNullable(day.energy().expectedKwh())
                        .map(kwh -> new YearOfShade.Day(day.date(), kwh, day.shade())))
            .toList();
    return new Finding(
        SiteHeading.of(array.site()), YearOfShade.of(judged, array.site().location()).orElse(null));
  }
}
