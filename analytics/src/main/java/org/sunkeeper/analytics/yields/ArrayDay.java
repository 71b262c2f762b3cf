package org.sunkeeper.analytics.yields;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.faults.Availability;
import org.sunkeeper.analytics.faults.DayBalance;
import org.sunkeeper.analytics.faults.DayEnergy;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.analytics.output.EnergyNotes;

/**
 * What an array's day adds to the figures.
 *
 * @param soiling null where it is not known
 */
public record ArrayDay(
    LocalDate date,
    double ratedKw,
    DayEnergy energy,
    @Nullable DayBalance balance,
    Availability availability,
    List<Run> runs,
    @Nullable SoilingDay soiling,
    @Internal EnergyNotes notes,
    @Internal Booked booked) {

  /**
   * Its entries in the ledger.
   *
   * @param pricePerKwh the day's mean
   * @param meteredShare what the revenue meter counted of the inverters' energy, or 1
   */
  @Internal
  public record Booked(
      double shadeKwh,
      Amount faults,
      Amount outage,
      Amount curtailment,
      double pricePerKwh,
      double meteredShare) {}

  private static final long LASTING_MS = Duration.ofMinutes(45).toMillis();

  /** Of measured AC energy, with the losses of its runs and no price. */
  public ArrayDay(
      LocalDate date,
      double ratedKw,
      DayEnergy energy,
      @Nullable DayBalance balance,
      Availability availability,
      List<Run> runs,
      @Nullable SoilingDay soiling) {
    this(
        date,
        ratedKw,
        energy,
        balance,
        availability,
        runs,
        soiling,
        EnergyNotes.ofDay(false, false, false),
        new Booked(
            0, new Amount(faultKwh(runs), 0), new Amount(outageKwh(runs), 0), Amount.NONE, 0, 1));
  }

  public Totals totals() {
    Double expectedKwh = energy.expectedKwh();
    if (balance == null || expectedKwh == null) {
      // Another witness of the light may have shown a loss, which is then all that is known to be
      // missing.
      double lostKwh = booked.faults.kwh() + booked.outage.kwh() + booked.curtailment.kwh();
      return priced(
          0,
          0,
          0,
          new Waterfall(
              lostKwh,
              0,
              0,
              booked.faults.kwh(),
              booked.outage.kwh(),
              0,
              0,
              booked.curtailment.kwh(),
              0));
    }
    // The soiling fit knows the level that cleanings return to, which ageing moves away from the
    // model's.
    double clean =
        soiling == null || !(soiling.cleanKwh() > 0) ? 1 : soiling.cleanKwh() / expectedKwh;
    double unclippedKwh = clean * balance.unclippedKwh();
    double clippedKwh = expectedKwh - (1 - clean) * balance.dirtableKwh();
    double meteredKwh = booked.meteredShare * balance.deliveredKwh();
    boolean corrected = !Double.isNaN(balance.correctedKwhM2());
    return priced(
        ratedKw * balance.insolationKwhM2(),
        corrected ? ratedKw * balance.correctedKwhM2() : 0,
        corrected ? meteredKwh : 0,
        new Waterfall(
            unclippedKwh,
            Math.max(0, unclippedKwh - clippedKwh),
            soiling == null ? 0 : clean * balance.dirtableKwh() * (1 - soiling.ratio()),
            booked.faults.kwh(),
            booked.outage.kwh(),
            meteredKwh,
            booked.shadeKwh,
            booked.curtailment.kwh(),
            balance.deliveredKwh() - meteredKwh));
  }

  /** Faults, outages and curtailment have the prices of their own hours, and all else the day's. */
  private Totals priced(
      double referenceKwh, double correctedReferenceKwh, double correctedDayKwh, Waterfall kwh) {
    double price = booked.pricePerKwh;
    Waterfall worth =
        new Waterfall(
            (kwh.expected() - kwh.faults() - kwh.outage() - kwh.curtailment()) * price
                + booked.faults.money()
                + booked.outage.money()
                + booked.curtailment.money(),
            kwh.clipping() * price,
            kwh.soiling() * price,
            booked.faults.money(),
            booked.outage.money(),
            kwh.delivered() * price,
            kwh.shading() * price,
            booked.curtailment.money(),
            kwh.acLosses() * price);
    return new Totals(
        energy.energyKwh(),
        referenceKwh,
        correctedReferenceKwh,
        correctedDayKwh,
        availability,
        kwh,
        energy.energyKwh() * price,
        worth);
  }

  /** A stray low sample is no fault, and is left to the unexplained. */
  private static double faultKwh(List<Run> runs) {
    List<Run> faulty =
        runs.stream()
            .filter(run -> run.faultClass().state().isFault() && !run.faultClass().isWithoutPower())
            .filter(run -> !run.faultClass().equals(FaultClass.FIXED_SHADE))
            .toList();
    return faulty.stream().mapToLong(Run::judgedMs).sum() < LASTING_MS
        ? 0
        : faulty.stream().mapToDouble(Run::lostKwh).sum();
  }

  private static double outageKwh(List<Run> runs) {
    return runs.stream()
        .filter(run -> run.faultClass().isWithoutPower())
        .mapToDouble(Run::lostKwh)
        .sum();
  }
}
