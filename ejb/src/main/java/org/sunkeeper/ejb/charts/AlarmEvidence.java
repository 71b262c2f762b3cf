package org.sunkeeper.ejb.charts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.Alarms;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;

/** Chooses the curves and the days that show an alarm. */
@ApplicationScoped
public class AlarmEvidence {
  private static final int MOST_PARTS = 4;
  private static final int DAYS_BEFORE = 2;
  private static final int MOST_DAYS_AFTER = 7;

  /** What is seen by the day needs more of them. */
  private static final int SLOW_DAYS = 45;

  @Inject Alarms alarms;
  @Inject Kinds kinds;

  /** An alarm's span, with the ids of its curves. */
  public record Band(
      long alarm, String headline, TimeSpan span, List<String> series, boolean slow) {
    TimeSpan shown(ZoneId zone) {
      Days days = span.days(zone);
      return TimeSpan.of(
          slow
              ? new Days(days.first().minusDays(SLOW_DAYS), days.last())
              : new Days(days.first().minusDays(DAYS_BEFORE), days.last())
                  .within(new Days(Days.ALL.first(), days.first().plusDays(MOST_DAYS_AFTER))),
          zone);
    }
  }

  Band of(Site site, long id) {
    Alarm alarm =
        alarms
            .find(id)
            .filter(one -> one.site().id() == site.id())
            .orElseThrow(
                () ->
                    Refusal.notFound(
                        Bundle.beside(AlarmEvidence.class).text("noun.alarm"), Long.toString(id)));
    TimeSpan span = new TimeSpan(alarm.start(), alarm.lastSeen().plusMillis(1));
    return new Band(
        id,
        alarm.account().headline(),
        span,
        series(alarm, span).toList(),
        alarm.kind() == AlarmKind.METER_DRIFT || alarm.kind() == AlarmKind.CLEANING_OVERDUE);
  }

  private Stream<String> series(Alarm alarm, TimeSpan span) {
    Site site = alarm.site();
    if (alarm.kind() == AlarmKind.METER_DRIFT) {
      return Stream.of(":energy", ":metered");
    }
    if (!alarm.kind().isOfInstallation()) {
      return site.sensors().stream()
          .map(Sensor::key)
          .filter(key -> alarm.subject().isEmpty() || key.equals(alarm.subject()))
          .limit(MOST_PARTS);
    }
    List<Installation> hit =
        alarm.subjects().stream()
            .flatMap(key -> site.installation(key).stream())
            .limit(MOST_PARTS)
            .toList();
    return hit.stream()
        .flatMap(
            one ->
                alarm.kind() == AlarmKind.CLEANING_OVERDUE
                    ? Stream.concat(
                        Stream.of(one.key() + ":soiling"),
                        kinds.of(one).evidence(one, span).stream().limit(1))
                    : kinds.of(one).evidence(one, span).stream()
                        .limit(hit.size() > 1 ? 1 : ChartChoice.MOST_SERIES))
        .distinct();
  }
}
