package org.sunkeeper.analytics.yields;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.Availability;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.analytics.output.EnergyNotes;
import org.sunkeeper.analytics.readings.Days;

/**
 * The figures of some arrays over some days.
 *
 * @param ratedKw of the arrays that have readings then
 */
public record Indicators(
    Days days,
    long daysWithData,
    double ratedKw,
    Totals totals,
    @Internal EnergyNotes notes,
    @Internal Metered metered) {

  public Indicators(Days days, long daysWithData, double ratedKw, Totals totals) {
    this(days, daysWithData, ratedKw, totals, EnergyNotes.NONE, Metered.NONE);
  }

  /** Each list holds one array's days. */
  public static Indicators of(Days days, List<List<ArrayDay>> arrays) {
    List<List<ArrayDay>> within =
        arrays.stream()
            .map(array -> array.stream().filter(day -> days.contains(day.date())).toList())
            .filter(array -> !array.isEmpty())
            .toList();
    List<ArrayDay> all = within.stream().flatMap(List::stream).toList();
    return new Indicators(
        days,
        all.stream().map(ArrayDay::date).distinct().count(),
        within.stream()
            .mapToDouble(
                array -> array.stream().mapToDouble(ArrayDay::ratedKw).average().orElseThrow())
            .sum(),
        Totals.of(all),
        all.stream().map(ArrayDay::notes).reduce(EnergyNotes.NONE, EnergyNotes::plus),
        Metered.NONE);
  }

  /** For each period that has readings, oldest first. */
  public static List<Indicators> by(Period period, List<List<ArrayDay>> arrays) {
    Map<LocalDate, List<List<ArrayDay>>> grouped = new TreeMap<>();
    for (List<ArrayDay> array : arrays) {
      array.stream()
          .collect(Collectors.groupingBy(day -> period.around(day.date()).first()))
          .forEach(
              (first, days) -> grouped.computeIfAbsent(first, key -> new ArrayList<>()).add(days));
    }
    return grouped.entrySet().stream()
        .map(group -> of(period.around(group.getKey()), group.getValue()))
        .toList();
  }

  @Internal
  public Indicators withUnknown(double hours) {
    return new Indicators(
        days,
        daysWithData,
        ratedKw,
        totals.plus(new Totals(0, 0, 0, 0, new Availability(0, 0, hours), Waterfall.NONE)),
        notes,
        metered);
  }

  @Internal
  public Indicators with(Metered meter) {
    return new Indicators(
        days,
        Math.max(daysWithData, meter.days()),
        ratedKw,
        totals,
        meter.days() < daysWithData || meter.days() == 0 ? notes : EnergyNotes.NONE,
        meter);
  }

  /** By the revenue meter on its days, and by the inverters on the others. */
  @Internal
  public Amount delivered() {
    return new Amount(totals.energyKwh(), totals.energyMoney()).plus(metered.beyondInverters());
  }

  /** The final yield, in kWh for each kW of rated power. */
  public @Nullable Double specificYield() {
    return ratedKw > 0 ? delivered().kwh() / ratedKw : null;
  }
}
