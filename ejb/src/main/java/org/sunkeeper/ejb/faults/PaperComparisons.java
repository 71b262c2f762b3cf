package org.sunkeeper.ejb.faults;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.faults.DayBalance;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.faults.paper.PaperComparison;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Equipment;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.plant.Installation;

/**
 * Puts one day's readings through the published method, which trains nothing and stores nothing.
 */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class PaperComparisons {
  /** The paper knows no temperature, so its scale is that of weeks and not of the day's weather. */
  private static final int SCALE_DAYS = 28;

  @Inject Access access;
  @Inject PvSensors sensors;
  @Inject PvDays days;

  /** Empty without power and POA irradiance, or if the day has no findings to compare with. */
  public Optional<PaperComparison> of(String siteKey, String key, LocalDate date) {
    Installation array =
        Equipment.on(access.installation(siteKey, key, PvArrays.TYPE), date).built();
    Days day = new Days(date, date);
    List<Trace> traces = days.traces(array, day);
    if (traces.isEmpty()
        || traces.get(0).timesMs().length == 0
        || days.between(array, day).stream()
            .anyMatch(one -> Yardsticks.on(array, one).isPresent())) {
      return Optional.empty();
    }
    TimeSpan span = TimeSpan.of(day, array.site().location().zone());
    List<DayBalance> recent =
        days.between(array, new Days(date.minusDays(SCALE_DAYS - 1), date)).stream()
            .flatMap(one -> one.balance().stream())
            .toList();
    return Optional.of(
        PaperComparison.of(
            PvArrays.nameplate(array),
            traces.get(0),
            sensors.read(array, span).samples(span),
            recent));
  }
}
