package org.sunkeeper.it.bench.plants;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A plant's readings, sent a day at a time, with a few injected losses and outages.
 *
 * @param falseOpen fault alarms in healthy time that were open at the end of some day
 * @param falseBrief the other fault alarms in healthy time, which were over when first seen
 */
record Replay(
    double healthyYears,
    List<SeenAlarm> falseOpen,
    List<SeenAlarm> falseBrief,
    List<SeenAlarm> sensorAlarms,
    List<Awaited> awaited) {
  private static final long SEED = 1502;
  private static final int LOSSES = 3;
  private static final int OUTAGES = 3;

  static Replay of(Plant untouched) {
    Random random = new Random(SEED);
    SunnyDays sunny = SunnyDays.of(untouched);
    List<InjectedLoss> injected = new ArrayList<>(InjectedLoss.losses(untouched, LOSSES, random));
    injected.addAll(InjectedLoss.outages(untouched, sunny, injected, OUTAGES, random));
    List<Awaited> awaited = awaited(untouched, sunny, injected);
    PlantSite site = PlantSite.register(InjectedLoss.into(untouched, injected), "replay");
    List<SeenAlarm> seen = play(site, awaited);
    HealthyTime healthy = InjectedLoss.healthyBeside(untouched, injected);
    List<SeenAlarm> wrong =
        seen.stream().filter(alarm -> alarm.isFault() && healthy.holdsMostOf(alarm)).toList();
    List<String> notes = new ArrayList<>(awaited.stream().map(Awaited::toString).toList());
    for (SeenAlarm alarm : seen) {
      notes.add((wrong.contains(alarm) ? "FALSE " : "") + "seen " + alarm);
    }
    notes.add("At the end:");
    site.findings().write(healthy, notes);
    return new Replay(
        healthy.arrayYears(),
        wrong.stream().filter(SeenAlarm::isOpen).toList(),
        wrong.stream().filter(alarm -> !alarm.isOpen()).toList(),
        seen.stream().filter(SeenAlarm::isOfSensor).toList(),
        awaited);
  }

  private static List<Awaited> awaited(Plant plant, SunnyDays sunny, List<InjectedLoss> injected) {
    List<Awaited> awaited = new ArrayList<>();
    for (Label event : plant.events()) {
      if (event.what() == Label.What.OUTAGE) {
        awaited.add(
            new Awaited(Awaited.Kind.LABELLED_OUTAGE, plant, sunny, event.array(), event.span()));
      }
    }
    for (InjectedLoss loss : injected) {
      Awaited.Kind kind =
          loss.share() == 1 ? Awaited.Kind.INJECTED_OUTAGE : Awaited.Kind.INJECTED_LOSS;
      awaited.add(new Awaited(kind, plant, sunny, loss.array(), loss.span()));
    }
    return awaited;
  }

  /** Returns each alarm as it was when last open, or else when first seen. */
  private static List<SeenAlarm> play(PlantSite site, List<Awaited> awaited) {
    Plant plant = site.plant();
    Map<Integer, SeenAlarm> seen = new TreeMap<>();
    for (LocalDate date : plant.dates().toList()) {
      Span day = plant.days(date, 1);
      PlantReadings readings = plant.readings().within(day);
      if (readings.rows().isEmpty()) {
        continue;
      }
      site.send(readings);
      List<SeenAlarm> alarms = site.alarms(day.end());
      alarms.forEach(
          alarm -> seen.merge(alarm.id(), alarm, (old, now) -> now.isOpen() ? now : old));
      awaited.forEach(one -> one.look(date, alarms, site));
      if (date.getDayOfMonth() == 1) {
        PlantRuns.progress("Replay: " + plant.name() + " " + date);
      }
    }
    return List.copyOf(seen.values());
  }

  Replay plus(Replay other) {
    return new Replay(
        healthyYears + other.healthyYears,
        both(falseOpen, other.falseOpen),
        both(falseBrief, other.falseBrief),
        both(sensorAlarms, other.sensorAlarms),
        both(awaited, other.awaited));
  }

  List<Awaited> awaited(Awaited.Kind kind) {
    return awaited.stream().filter(one -> one.kind() == kind).toList();
  }

  private static <T> List<T> both(List<T> some, List<T> others) {
    return Stream.concat(some.stream(), others.stream()).toList();
  }
}
