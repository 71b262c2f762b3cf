package org.sunkeeper.it.bench.plants;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A share of an array's power and current, taken away for whole days. */
record InjectedLoss(String array, Span span, double share) {
  private static final int LOSS_DAYS = 10;
  private static final int HISTORY_DAYS = 14;
  private static final int DAYS_BETWEEN_LOSSES = 20;
  private static final int DAYS_AROUND_OUTAGE = 5;

  /** These have little or no healthy label, so any time without a labelled event serves. */
  private static final Set<String> HARDLY_LABELLED = Set.of("hebei0", "hk_tower", "henderson");

  static boolean goesIntoUnlabelledTime(Plant plant) {
    return HARDLY_LABELLED.contains(plant.name());
  }

  static double shareAt(Plant plant) {
    return plant.sensors(Plant.IRRADIANCE).isEmpty() ? 0.4 : 0.2;
  }

  /** Losses of ten days, in one array at a time. Fewer than asked for may fit. */
  static List<InjectedLoss> losses(Plant plant, int most, Random random) {
    return apart(
        candidates(plant, LOSS_DAYS, shareAt(plant)), List.of(), DAYS_BETWEEN_LOSSES, most, random);
  }

  /** Outages of one sunny day, away from the losses. */
  static List<InjectedLoss> outages(
      Plant plant, SunnyDays sunny, List<InjectedLoss> losses, int most, Random random) {
    return apart(
        candidates(plant, 1, 1).stream()
            .filter(one -> sunny.contains(one.array, plant.dateOf(one.span.start())))
            .toList(),
        losses,
        DAYS_AROUND_OUTAGE,
        most,
        random);
  }

  static Plant into(Plant plant, List<InjectedLoss> losses) {
    PlantReadings readings = plant.readings();
    for (InjectedLoss loss : losses) {
      readings =
          readings.changed(
              plant.sensorsOf(loss.array, Set.of("AC_POWER", "DC_POWER", "DC_CURRENT")),
              loss.span,
              (time, value) -> value * (1 - loss.share));
    }
    return plant.with(readings);
  }

  /** The healthy time without the losses, and without the three days in which an alarm ends. */
  static HealthyTime healthyBeside(Plant plant, List<InjectedLoss> losses) {
    HealthyTime healthy = HealthyTime.of(plant);
    for (InjectedLoss loss : losses) {
      healthy = healthy.without(loss.array, loss.span.widened(0, 3));
    }
    return healthy;
  }

  /** Spans without a labelled event, most of whose days are healthy and have readings. */
  private static List<InjectedLoss> candidates(Plant plant, int days, double share) {
    HealthyTime healthy = HealthyTime.of(plant);
    List<InjectedLoss> candidates = new ArrayList<>();
    for (String array : plant.arrays()) {
      Set<LocalDate> usable =
          plant.daysWithPower(array).stream()
              .filter(
                  date ->
                      goesIntoUnlabelledTime(plant)
                          || healthy.holdsMostOf(array, plant.days(date, 1)))
              .collect(Collectors.toSet());
      plant
          .dates()
          .skip(HISTORY_DAYS)
          .filter(first -> usable.contains(first) && usable.contains(first.plusDays(days - 1L)))
          .map(first -> plant.days(first, days))
          .filter(span -> plant.datesOf(span).filter(usable::contains).count() >= 0.7 * days)
          .filter(span -> !plant.hasEvent(array, span))
          .forEach(span -> candidates.add(new InjectedLoss(array, span, share)));
    }
    return candidates;
  }

  private static List<InjectedLoss> apart(
      List<InjectedLoss> candidates, List<InjectedLoss> others, int days, int most, Random random) {
    List<InjectedLoss> shuffled = new ArrayList<>(candidates);
    Collections.shuffle(shuffled, random);
    List<InjectedLoss> drawn = new ArrayList<>();
    for (InjectedLoss candidate : shuffled) {
      Span around = candidate.span.widened(days, days);
      if (drawn.size() < most
          && Stream.concat(others.stream(), drawn.stream())
              .noneMatch(one -> one.span.overlaps(around))) {
        drawn.add(candidate);
      }
    }
    drawn.sort(Comparator.comparing(one -> one.span.start()));
    return drawn;
  }
}
