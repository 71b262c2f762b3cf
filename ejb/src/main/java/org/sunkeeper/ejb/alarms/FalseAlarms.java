package org.sunkeeper.ejb.alarms;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.Alarms;
import org.sunkeeper.persistence.faults.JudgedDays;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** Counts the fault alarms that were withdrawn, against the time for which arrays were judged. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class FalseAlarms {
  /** A rate from fewer days would mislead. */
  private static final int FEWEST_DAYS = 30;

  @Inject Access access;
  @Inject Alarms alarms;
  @Inject JudgedDays judgedDays;

  public record Count(long withdrawn, long judgedDays) {
    public double arrayYears() {
      return judgedDays / 365.0;
    }

    /** Null while too few days are judged. */
    public @Nullable Double perArrayYear() {
      return judgedDays < FEWEST_DAYS ? null : withdrawn / arrayYears();
    }
  }

  /**
   * An alarm of a whole site counts once in the total, and for each of its arrays.
   *
   * @param arrays by the site's key and then the array's
   */
  public record Tally(Count total, Map<String, Map<String, Count>> arrays) {}

  public Tally tally() {
    List<Site> sites = access.sites();
    List<Alarm> withdrawn = alarms.withdrawn(sites);
    Map<List<String>, Long> byArray =
        withdrawn.stream()
            .flatMap(
                alarm -> alarm.subjects().stream().map(key -> List.of(alarm.site().key(), key)))
            .collect(Collectors.groupingBy(keys -> keys, Collectors.counting()));
    Map<Long, Long> judged = judgedDays.counts();
    Map<String, Map<String, Count>> arrays = new HashMap<>();
    long allDays = 0;
    for (Site site : sites) {
      for (Installation array : site.installations()) {
        Count count =
            new Count(
                byArray.getOrDefault(List.of(site.key(), array.key()), 0L),
                judged.getOrDefault(array.id(), 0L));
        if (count.withdrawn + count.judgedDays > 0) {
          arrays.computeIfAbsent(site.key(), key -> new HashMap<>()).put(array.key(), count);
          allDays += count.judgedDays;
        }
      }
    }
    return new Tally(new Count(withdrawn.size(), allDays), arrays);
  }
}
