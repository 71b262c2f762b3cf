package org.sunkeeper.ejb.yields;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.ledger.Ledger;
import org.sunkeeper.analytics.ledger.LossCause;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.YearOfShade;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.faults.PvArrays;
import org.sunkeeper.ejb.ledger.Ledgers;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.plant.Installation;

/** An array's recurring shade, as one finding. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Shades {
  @Inject Access access;
  @Inject PvDays days;
  @Inject Ledgers ledgers;

  /**
   * The shade, with what is needed to price it.
   *
   * @param year null if no day was judged against the light
   */
  public record Finding(SiteHeading site, @Nullable YearOfShade year, Ledger ledger) {
    /** At today's price. */
    public double yearlyCost(YearOfShade known) {
      return known.yearlyKwh() * site.pricePerKwh();
    }

    public double cost(YearMonth month) {
      return ledger.within(new Days(month.atDay(1), month.atEndOfMonth())).money();
    }
  }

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
    Optional<YearOfShade> year = YearOfShade.of(judged, array.site().location());
    return new Finding(
        SiteHeading.of(array.site()),
        year.orElse(null),
        ledgers.of(array, year.map(YearOfShade::span).orElse(Days.ALL), Set.of(LossCause.SHADING)));
  }
}
