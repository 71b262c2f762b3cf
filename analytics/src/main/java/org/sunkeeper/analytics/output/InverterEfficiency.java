package org.sunkeeper.analytics.output;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A DC source held against AC, day by day. An inverter's efficiency under load hardly changes, so
 * whatever moves their ratio is a sensor or a loss in the inverter.
 */
final class InverterEfficiency {
  /** At half load, in the middle between old inverters and new ones. */
  static final double TYPICAL = 0.94;

  /** What an inverter can have at half load, with a few per cent for sound sensors' errors. */
  static final double LOWEST = 0.85;

  private static final double HIGHEST = 1.02;

  /** As shares of the rated power. At lower loads, inverters differ too much to be compared. */
  private static final double LEAST_LOAD = 0.2;

  private static final double OWN_CONSUMPTION = 0.01;
  private static final double LEAST_FULL_LOAD_HOURS = 0.4;

  /** A morning alone, with stamps that are a step apart, must not raise a doubt. */
  private static final int DAYS_TO_DOUBT = 3;

  /** One day's efficiency, as it would be at half load. */
  record Measured(Witness ac, double efficiency) {
    boolean isPossible() {
      return efficiency >= LOWEST && efficiency <= HIGHEST;
    }
  }

  private final Witness dc;
  private final Grid grid;
  private final double ratedW;
  private final NavigableMap<LocalDate, Measured> days = new TreeMap<>();

  /** The AC sources are those that may be believed on each day. */
  InverterEfficiency(Witness dc, Function<LocalDate, List<Witness>> ac, Grid grid, double ratedW) {
    this.dc = dc;
    this.grid = grid;
    this.ratedW = ratedW;
    // Power is finer than a meter's steps, and one AC source that fits clears the DC source.
    Comparator<Measured> best =
        Comparator.comparing(Measured::isPossible).thenComparing(one -> one.ac.source);
    for (LocalDate date : grid.days.dates().toList()) {
      ac.apply(date).stream()
          .flatMap(one -> measure(one, date).stream())
          .max(best)
          .ifPresent(measured -> days.put(date, measured));
    }
  }

  private Optional<Measured> measure(Witness ac, LocalDate date) {
    double slotWh = ratedW * Grid.SLOT_HOURS;
    int[] slots =
        grid.slots(date)
            .filter(
                slot -> dc.measures(slot) && ac.measures(slot) && dc.wh[slot] > LEAST_LOAD * slotWh)
            .toArray();
    double convertedWh = dc.sumWh(slots) - OWN_CONSUMPTION * slotWh * slots.length;
    return convertedWh < Math.max(LEAST_FULL_LOAD_HOURS * ratedW, 100 * ac.resolutionWh)
        ? Optional.empty()
        : Optional.of(new Measured(ac, ac.sumWh(slots) / convertedWh * (1 - 2 * OWN_CONSUMPTION)));
  }

  /** The newest that is known by a day, if no inverter has it and the days before bear it out. */
  Optional<Measured> impossibleOn(LocalDate date) {
    List<Measured> newest =
        days.headMap(date, true).descendingMap().values().stream().limit(DAYS_TO_DOUBT).toList();
    return newest.size() == DAYS_TO_DOUBT && newest.stream().noneMatch(Measured::isPossible)
        ? Optional.of(newest.get(0))
        : Optional.empty();
  }

  /**
   * What the DC power is multiplied by, so that a typical inverter would make the measured AC of
   * it. A day without enough load has that of the last one with it.
   */
  double calibration(LocalDate date) {
    return Optional.ofNullable(days.floorEntry(date))
        .or(() -> Optional.ofNullable(days.firstEntry()))
        .map(day -> day.getValue().efficiency / TYPICAL)
        .orElse(1.0);
  }
}
