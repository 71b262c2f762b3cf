package org.sunkeeper.analytics.yields;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.Availability;

/**
 * Sums over any days and arrays, from which IEC 61724-1's ratios follow.
 *
 * @param referenceKwh rated power times insolation over 1 kW/m², on the days of the waterfall
 * @param correctedReferenceKwh the same at the cells' temperature, on the days with a thermometer
 * @param correctedDaysKwh the energy of those days
 * @param worth the waterfall in money
 */
public record Totals(
    double energyKwh,
    double referenceKwh,
    double correctedReferenceKwh,
    double correctedDaysKwh,
    Availability availability,
    Waterfall waterfall,
    @Internal double energyMoney,
    @Internal Waterfall worth) {
  private static final Totals NONE = new Totals(0, 0, 0, 0, Availability.UNKNOWN, Waterfall.NONE);

  /** Without prices. */
  public Totals(
      double energyKwh,
      double referenceKwh,
      double correctedReferenceKwh,
      double correctedDaysKwh,
      Availability availability,
      Waterfall waterfall) {
    this(
        energyKwh,
        referenceKwh,
        correctedReferenceKwh,
        correctedDaysKwh,
        availability,
        waterfall,
        0,
        Waterfall.NONE);
  }

  public static Totals of(Collection<ArrayDay> days) {
    return days.stream().map(ArrayDay::totals).reduce(NONE, Totals::plus);
  }

  Totals plus(Totals other) {
    return new Totals(
        energyKwh + other.energyKwh,
        referenceKwh + other.referenceKwh,
        correctedReferenceKwh + other.correctedReferenceKwh,
        correctedDaysKwh + other.correctedDaysKwh,
        availability.plus(other.availability),
        waterfall.plus(other.waterfall),
        energyMoney + other.energyMoney,
        worth.plus(other.worth));
  }

  public @Nullable Double performanceRatio() {
    return referenceKwh > 0 ? waterfall.delivered() / referenceKwh : null;
  }

  /** Corrected to 25 °C. */
  public @Nullable Double correctedRatio() {
    return correctedReferenceKwh > 0 ? correctedDaysKwh / correctedReferenceKwh : null;
  }
}
