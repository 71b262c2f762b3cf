package org.sunkeeper.ejb.cleaning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.washes.Signals;
import org.sunkeeper.analytics.washes.Strategy;
import org.sunkeeper.analytics.washes.Stretch;
import org.sunkeeper.analytics.washes.Wash;
import org.sunkeeper.analytics.washes.WashDetector;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.cleaning.WatchedDay;
import org.sunkeeper.persistence.plant.DayKey;
import org.sunkeeper.persistence.plant.Installation;

/** Searches an installation's voltage, current and temperature for washes, a day at a time. */
@ApplicationScoped
public class WashWatch {
  private static final int DAYS_PER_READ = 7;

  /** A shower cools modules as a wash does. A gauge reports it up to this much later. */
  private static final long RAIN_BEFORE_MS = Duration.ofMinutes(10).toMillis();

  private static final long RAIN_AFTER_MS = Duration.ofMinutes(30).toMillis();

  @Inject Measurements measurements;
  @Inject Gauges gauges;
  @Inject WashModels models;
  @Inject Soilings soilings;

  static boolean hasSensors(Installation installation) {
    return !installation.sensors(Quantity.DC_VOLTAGE).isEmpty()
        && !installation.sensors(Quantity.DC_CURRENT).isEmpty();
  }

  void update(Installation installation, Surface surface, Days changed) {
    Location location = installation.site().location();
    NavigableSet<LocalDate> dates =
        hasSensors(installation)
            ? measurements.localDays(installation, Quantity.DC_VOLTAGE, changed)
            : new TreeSet<>();
    Map<Strategy, WashDetector> detectors = new EnumMap<>(Strategy.class);
    List<WatchedDay> watched = new ArrayList<>();
    for (Days block : Days.blocksOf(dates, DAYS_PER_READ)) {
      NavigableSet<LocalDate> some = dates.subSet(block.first(), true, block.last(), true);
      TimeSpan span = TimeSpan.of(new Days(some.first(), some.last()), location.zone());
      Signals signals = signals(installation, span);
      Series rainMm = gauges.amountsMm(installation, span);
      for (LocalDate date : some) {
        Signals day =
            signals.between(
                location.startOf(date).toEpochMilli(),
                location.startOf(date.plusDays(1)).toEpochMilli());
        Optional<Strategy> strategy = Strategy.bestFor(day);
        List<Stretch> stretches =
            strategy
                .map(one -> Stretch.of(day, location, surface.ratedW(), one.stepSeconds()))
                .orElse(List.of());
        if (!stretches.isEmpty()) {
          WashDetector detector =
              detectors.computeIfAbsent(
                  strategy.orElseThrow(), one -> models.inUse(installation, one));
          watched.add(
              new WatchedDay(
                  new DayKey(installation.id(), date),
                  detector.strategy(),
                  stretches.get(0).hasTemperature(),
                  detector.detect(stretches).stream()
                      .filter(wash -> !rained(rainMm, wash))
                      .toList()));
        }
      }
    }
    soilings.replaceWatched(installation, changed, watched);
  }

  public Signals signals(Installation installation, TimeSpan span) {
    return new Signals(
        measurements.read(installation, Quantity.DC_VOLTAGE, span),
        measurements.read(installation, Quantity.DC_CURRENT, span),
        measurements.read(installation, Quantity.MODULE_TEMPERATURE, span));
  }

  private static boolean rained(Series rainMm, Wash wash) {
    return Arrays.stream(
            rainMm.between(wash.timeMs() - RAIN_BEFORE_MS, wash.timeMs() + RAIN_AFTER_MS).values())
        .anyMatch(mm -> mm > 0);
  }
}
