package org.sunkeeper.ejb.alarms;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.quality.Flag;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Links;
import org.sunkeeper.ejb.plant.Sentences;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.ejb.readings.CheckedReadings;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;

/** Finds a silent logger, and sensors that have stopped or give nothing usable. */
@ApplicationScoped
public class SensorProblems {
  private static final Duration LOOKED_AT = Duration.ofHours(24);
  private static final int FEWEST_READINGS = 6;

  /** A sensor stuck by day is rightly still at night, so about half of its readings are flagged. */
  private static final double FAILED_FROM = 0.3;

  private static final double RECOVERED_BELOW = 0.05;
  private static final int MOST_NAMED = 8;

  @Inject Measurements measurements;
  @Inject Clock clock;

  /**
   * A silent sensor has no other problem, so any that the installations suspect of it is dropped.
   */
  List<Problem> with(List<Problem> others, Site site, SiteSummary summary) {
    Instant newest = summary.latestReading();
    if (newest == null) {
      return others;
    }

    List<SiteSummary.SensorLine> silent =
        summary.sensors().stream().filter(SiteSummary.SensorLine::lagging).toList();
    Set<String> silentKeys =
        silent.stream().map(SiteSummary.SensorLine::key).collect(Collectors.toSet());
    List<Problem> problems = new ArrayList<>(others);
    problems.removeIf(
        problem ->
            problem.kind() == AlarmKind.FAILED_SENSOR && silentKeys.contains(problem.subject()));
    if (summary.silent()) {
      problems.add(silence(site, newest, clock.instant(), Sentences.of("alarm.silent")));
    } else if (silent.size() > 1) {
      problems.add(
          silence(
              site,
              silent.stream()
                  .map(line -> requireNonNull(line.latest()))
                  .max(Comparator.naturalOrder())
                  .orElseThrow(),
              newest,
              Sentences.of(
                  "alarm.partlySilent",
                  silent.size(),
                  silent.stream()
                      .limit(MOST_NAMED)
                      .map(SiteSummary.SensorLine::key)
                      .collect(Collectors.joining(", ")))));
    }
    for (SiteSummary.SensorLine line : summary.sensors()) {
      Sensor sensor = site.sensor(line.key()).orElseThrow();
      if (line.latest() != null && !silentKeys.contains(line.key())) {
        // An installation knows better than the flags what is wrong with its sensor.
        if (others.stream()
            .noneMatch(
                one ->
                    one.kind() == AlarmKind.FAILED_SENSOR
                        && one.subject().equals(line.key())
                        && one.phase() == Problem.Phase.PRESENT)) {
          spoiled(sensor, line.latest()).ifPresent(problems::add);
        }
      } else if (line.latest() != null && silent.size() == 1) {
        problems.add(
            failure(
                sensor,
                line.latest(),
                newest,
                Problem.Phase.PRESENT,
                Sentences.of("alarm.stopped")));
      }
    }
    return problems;
  }

  private static Problem silence(Site site, Instant since, Instant until, String headline) {
    return new Problem(
        AlarmKind.SILENT_LOGGER,
        "",
        since,
        until,
        Problem.Phase.PRESENT,
        new Problem.Account(
            Urgency.ATTENTION,
            headline,
            Sentences.of("check.logger"),
            "/sensors?site=" + site.key(),
            0,
            null,
            null));
  }

  private Optional<Problem> spoiled(Sensor sensor, Instant latest) {
    CheckedReadings checked =
        measurements.checked(sensor, new TimeSpan(latest.minus(LOOKED_AT), latest.plusMillis(1)));
    Series read = checked.received();
    int[] looked =
        IntStream.range(
                read.indexFrom(latest.minus(LOOKED_AT).toEpochMilli()),
                read.indexFrom(latest.toEpochMilli() + 1))
            .filter(i -> checked.quality().flag(i) != Flag.EXCLUDED)
            .toArray();
    int[] flagged =
        Arrays.stream(looked)
            .filter(
                i ->
                    checked.quality().flag(i) != null
                        && !requireNonNull(checked.quality().flag(i)).isUsable())
            .toArray();
    // A sleeping inverter sends placeholders all night, and nothing is missed then.
    long byDay =
        Arrays.stream(flagged)
            .filter(i -> SunDirection.at(sensor.site().location(), read.timesMs()[i]).up() > 0.15)
            .count();
    double share = (double) flagged.length / looked.length;
    if (byDay < FEWEST_READINGS || share < RECOVERED_BELOW) {
      return Optional.empty();
    }
    return Optional.of(
        failure(
            sensor,
            Instant.ofEpochMilli(read.timesMs()[flagged[0]]),
            latest,
            byDay >= FAILED_FROM * looked.length / 2 && share >= FAILED_FROM
                ? Problem.Phase.PRESENT
                : Problem.Phase.FADING,
            Sentences.of("alarm.spoiled", Figures.percent(share))));
  }

  private static Problem failure(
      Sensor sensor, Instant since, Instant until, Problem.Phase phase, String headline) {
    return new Problem(
        AlarmKind.FAILED_SENSOR,
        sensor.key(),
        since,
        until,
        phase,
        new Problem.Account(
            Urgency.CHECK,
            headline,
            Sentences.of("check.sensor"),
            Links.to(sensor),
            0,
            null,
            null));
  }
}
