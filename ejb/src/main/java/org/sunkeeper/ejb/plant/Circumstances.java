package org.sunkeeper.ejb.plant;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.kinds.SensorNeed;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.Downtime;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/**
 * Turns what a kind finds into an installation's one status. It is healthy only while its readings
 * are fresh, its sensors work and no alarm is open about it.
 */
final class Circumstances {
  private final SiteSummary site;
  private final Map<String, SiteSummary.SensorLine> sensors;
  private final List<Alarm> lasting;
  private final List<Downtime> downtimes;
  private final Instant now;

  Circumstances(SiteSummary site, List<Alarm> lasting, List<Downtime> downtimes, Instant now) {
    this.site = site;
    this.lasting = lasting;
    this.downtimes = downtimes;
    this.now = now;
    sensors =
        site.sensors().stream()
            .collect(Collectors.toMap(SiteSummary.SensorLine::key, line -> line));
  }

  SiteSummary.Line line(
      Installation installation, KindDescription kind, Status found, OptionalDouble dirtKwhPerDay) {
    List<Sensor> used =
        kind.needs().stream().flatMap(need -> sensorsFor(installation, need)).distinct().toList();
    List<Sensor> own = used.stream().filter(sensor -> sensor.belongsTo(installation)).toList();
    List<SiteSummary.SensorLine> telling =
        (own.isEmpty() ? used.isEmpty() ? installation.site().sensors() : used : own)
            .stream().map(this::lineOf).filter(line -> line.latest() != null).toList();
    Instant latest =
        telling.stream()
            .map(line -> requireNonNull(line.latest()))
            .max(Comparator.naturalOrder())
            .orElse(null);
    OptionalDouble lostKwh =
        DoubleStream.concat(found.lostKwhPerDay().stream(), dirtKwhPerDay.stream())
            .reduce(Double::sum);
    Status status =
        found.restated(found.severity(), lostKwh, found.textKey(), found.arguments().toArray());
    if (latest != null && site.analysing() && found.textKey().endsWith(".noReadings")) {
      status = Status.unknown("status.waiting");
    } else if (latest != null
        && (site.silent() || telling.stream().allMatch(SiteSummary.SensorLine::lagging))) {
      status =
          found.severity() == Status.Severity.OK || found.severity() == Status.Severity.UNKNOWN
              ? status.restated(
                  Status.Severity.UNKNOWN, OptionalDouble.empty(), "status.silent", latest, found)
              : status.restated(found.severity(), lostKwh, "status.silent", latest, found);
    } else if (found.severity() == Status.Severity.OK) {
      Status healthy = status;
      status =
          alarmed(installation, healthy)
              .or(() -> doubted(installation, kind, used, healthy))
              .orElse(healthy);
    }
    return new SiteSummary.Line(
        installation.key(),
        installation.name(),
        kind,
        inDowntime(installation, latest, status),
        dirtKwhPerDay.orElse(0),
        latest);
  }

  private Optional<Status> alarmed(Installation installation, Status healthy) {
    return lasting.stream()
        .filter(alarm -> alarm.kind().isOfInstallation() && isHeard(alarm))
        .filter(
            alarm ->
                alarm.subject().equals(installation.key())
                    || alarm.parts().stream()
                        .anyMatch(
                            part ->
                                part.ongoing() && part.installation().equals(installation.key())))
        .min(Comparator.comparing(alarm -> alarm.account().urgency()))
        .map(
            alarm ->
                healthy.restated(
                    Status.Severity.ATTENTION,
                    healthy.lostKwhPerDay(),
                    alarm.isSettling() ? "status.settling" : "status.alarmed",
                    alarm.account().headline(),
                    healthy));
  }

  /**
   * A person may close the alarm of a sensor that is gone for good, unless nothing takes its place.
   */
  private Optional<Status> doubted(
      Installation installation, KindDescription kind, List<Sensor> used, Status healthy) {
    Stream<Sensor> missed =
        kind.needs().stream()
            .filter(need -> need.degree() != SensorNeed.Degree.USABLE)
            .map(
                need ->
                    sensorsFor(installation, need)
                        .filter(sensor -> lineOf(sensor).latest() != null)
                        .toList())
            .filter(
                all ->
                    all.stream()
                        .allMatch(
                            sensor -> lineOf(sensor).lagging() || alarmOf(sensor).isPresent()))
            .flatMap(List::stream);
    return Stream.concat(
            missed,
            used.stream()
                .filter(sensor -> alarmOf(sensor).filter(Circumstances::isHeard).isPresent()))
        .findFirst()
        .map(
            sensor ->
                healthy.restated(
                    Status.Severity.CHECK,
                    healthy.lostKwhPerDay(),
                    "status.doubted",
                    sensor.key(),
                    alarmOf(sensor)
                        .map(alarm -> alarm.account().headline())
                        .orElseGet(() -> Sentences.of("alarm.stopped"))));
  }

  private Status inDowntime(Installation installation, @Nullable Instant latest, Status status) {
    return downtimes.stream()
        .filter(
            downtime ->
                status.severity() != Status.Severity.OK
                    && downtime.holds(
                        installation.key(),
                        status.textKey().equals("status.silent") || latest == null ? now : latest))
        .findFirst()
        .map(
            downtime ->
                status.restated(
                    Status.Severity.UNKNOWN,
                    status.lostKwhPerDay(),
                    Status.IN_DOWNTIME,
                    downtime.end(),
                    downtime.reason().isEmpty() ? "" : " (" + downtime.reason() + ")",
                    status))
        .orElse(status);
  }

  private static boolean isHeard(Alarm alarm) {
    return alarm.state().isOpen() && alarm.state() != AlarmState.MUTED;
  }

  private Optional<Alarm> alarmOf(Sensor sensor) {
    return lasting.stream()
        .filter(
            alarm ->
                alarm.kind() == AlarmKind.FAILED_SENSOR && alarm.subject().equals(sensor.key()))
        .findFirst();
  }

  private SiteSummary.SensorLine lineOf(Sensor sensor) {
    return requireNonNull(sensors.get(sensor.key()));
  }

  private static Stream<Sensor> sensorsFor(Installation installation, SensorNeed need) {
    return need.quantities().stream().flatMap(quantity -> installation.sensors(quantity).stream());
  }
}
