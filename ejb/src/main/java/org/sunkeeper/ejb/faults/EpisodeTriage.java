package org.sunkeeper.ejb.faults;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.analytics.alarms.ArrayLoss;
import org.sunkeeper.analytics.alarms.ArrayTriage;
import org.sunkeeper.analytics.alarms.Incident;
import org.sunkeeper.analytics.alarms.LossVerdict;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.Alarms;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** An array's recurring patterns, and which of its episodes have an alarm or why they have none. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class EpisodeTriage {
  @Inject Access access;
  @Inject PvProblems problems;
  @Inject Alarms alarms;

  /** An episode without an alarm is unconfirmed while the evidence is too weak to raise one. */
  public record Standing(LossVerdict verdict, boolean unconfirmed, @Nullable AlarmCard alarm) {
    public @Nullable Long alarmId() {
      return alarm == null ? null : alarm.id();
    }
  }

  /** The episodes are by their ends, and the floor is in the site's currency. */
  public record Sorted(
      Map<Instant, Standing> episodes, List<Recurrence> patterns, double floorKwh, double floor) {}

  /** The patterns are those of the days, and the episodes those from an instant to their end. */
  public Sorted of(String siteKey, String key, Days days, Instant from) {
    Installation array = access.installation(siteKey, key, PvArrays.TYPE);
    Site site = array.site();
    TimeSpan span = new TimeSpan(from, TimeSpan.of(days, site.location().zone()).to());
    ArrayTriage triage = problems.around(array, span);
    List<Alarm> raised =
        alarms.during(array, span.from(), span.to()).stream()
            .filter(
                alarm ->
                    alarm.state() != AlarmState.WITHDRAWN && alarm.state() != AlarmState.MERGED)
            .toList();
    Map<Instant, Standing> episodes = new HashMap<>();
    for (ArrayLoss loss : triage.losses()) {
      if (loss.start().isBefore(span.to()) && loss.end().isAfter(span.from())) {
        LossVerdict verdict = triage.verdict(loss);
        episodes.put(
            loss.end(),
            new Standing(
                verdict,
                verdict == LossVerdict.WORTH_A_VISIT
                    && loss.problem().phase() == Problem.Phase.FADING,
                verdict == LossVerdict.BY_DESIGN ? null : alarmOf(loss, raised)));
      }
    }
    double floorKwh = PvProblems.floor(site).kwh(PvArrays.nameplate(array).ratedPowerW());
    return new Sorted(
        episodes, recurrences(triage, days, site), floorKwh, floorKwh * site.presentPricePerKwh());
  }

  /** The costliest first. */
  public List<Recurrence> patterns(String siteKey, String key, TimeSpan.Bounds bounds) {
    Installation array = access.installation(siteKey, key);
    ZoneId zone = array.site().location().zone();
    TimeSpan span = bounds.in(zone);
    return array.type().equals(PvArrays.TYPE)
        ? recurrences(problems.around(array, span), span.days(zone), array.site())
        : List.of();
  }

  /** An array's own alarm may last right through one of the site, which then is the nearer. */
  private static @Nullable AlarmCard alarmOf(ArrayLoss loss, List<Alarm> raised) {
    return raised.stream()
        .filter(alarm -> alarm.overlaps(Incident.of(loss.problem())))
        .min(Comparator.comparing(alarm -> Duration.between(alarm.start(), alarm.lastSeen())))
        .map(AlarmCard::of)
        .orElse(null);
  }

  private static List<Recurrence> recurrences(ArrayTriage triage, Days days, Site site) {
    return triage.patterns(days).stream().map(pattern -> Recurrence.of(pattern, site)).toList();
  }
}
