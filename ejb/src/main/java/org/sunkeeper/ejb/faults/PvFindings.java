package org.sunkeeper.ejb.faults;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.DayEnergy;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.output.EnergyNotes;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.ledger.PriceLists;
import org.sunkeeper.persistence.plant.Installation;

/** An array's findings, as the routes list them. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class PvFindings {
  private static final int DAYS_PER_READ = 16;

  @Inject Access access;
  @Inject PvDays days;
  @Inject FaultEpisodes episodes;
  @Inject PriceLists prices;

  public record Daily(LocalDate date, DayEnergy energy, EnergyNotes notes) {}

  public record Classified(OffsetDateTime time, FaultClass faultClass, float confidence) {}

  /** Without the days on which no sensor can be believed. */
  public List<Daily> daily(String siteKey, String key, TimeSpan.Bounds bounds) {
    Installation array = access.installation(siteKey, key);
    ZoneId zone = array.site().location().zone();
    return days.between(array, bounds.in(zone).days(zone)).stream()
        .filter(PvDay::hasEnergy)
        .map(day -> new Daily(day.date(), day.energy(), day.notes()))
        .toList();
  }

  /** The stream reads some days at a time as it is consumed, so it may be of any length. */
  public Stream<Classified> classes(String siteKey, String key, TimeSpan.Bounds bounds) {
    Installation array = access.installation(siteKey, key);
    ZoneId zone = array.site().location().zone();
    TimeSpan span = bounds.in(zone);
    List<LocalDate> dates = days.between(array, span.days(zone)).stream().map(PvDay::date).toList();
    return Days.blocksOf(dates, DAYS_PER_READ).stream()
        .flatMap(block -> days.traces(array, block).stream())
        .flatMap(
            trace ->
                IntStream.range(0, trace.timesMs().length)
                    .filter(i -> span.contains(trace.timesMs()[i]))
                    .mapToObj(
                        i ->
                            new Classified(
                                Instant.ofEpochMilli(trace.timesMs()[i])
                                    .atZone(zone)
                                    .toOffsetDateTime(),
                                FaultClass.ofCode(trace.classCodes()[i]),
                                trace.confidence()[i])));
  }

  /** The episodes that overlap a span, each of them whole. */
  public List<Loss> episodes(String siteKey, String key, TimeSpan.Bounds bounds) {
    Installation array = access.installation(siteKey, key);
    TimeSpan span = bounds.in(array.site().location().zone());
    return episodes.overlapping(array, span.from(), span.to()).stream()
        .map(episode -> Loss.of(array, episode, prices.of(array.site())))
        .toList();
  }
}
