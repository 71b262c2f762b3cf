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
import org.sunkeeper.analytics.output.EnergyNotes;

/**
 * What an array's day adds to the figures.
 *
 * @param soiling null where it is not known
 * @param shadeKwh all that recurring shade took, of which its runs are a part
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
    @Internal double shadeKwh) {
  private static final long LASTING_MS = Duration.ofMinutes(45).toMillis();

  /** Of measured AC energy. */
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
        0);
  }

  public Totals totals() {
    Double expectedKwh = energy.expectedKwh();
    if (balance == null || expectedKwh == null) {
      return new Totals(energy.energyKwh(), 0, 0, 0, availability, Waterfall.NONE);
    }
    // The soiling fit knows the level that cleanings return to, which ageing moves away from the
    // model's.
    double clean =
        soiling == null || !(soiling.cleanKwh() > 0) ? 1 : soiling.cleanKwh() / expectedKwh;
    double unclippedKwh = clean * balance.unclippedKwh();
    double clippedKwh = expectedKwh - (1 - clean) * balance.dirtableKwh();
    boolean corrected = !Double.isNaN(balance.correctedKwhM2());
    return new Totals(
        energy.energyKwh(),
        ratedKw * balance.insolationKwhM2(),
        corrected ? ratedKw * balance.correctedKwhM2() : 0,
        corrected ? balance.deliveredKwh() : 0,
        availability,
        new Waterfall(
            unclippedKwh,
            Math.max(0, unclippedKwh - clippedKwh),
            soiling == null ? 0 : clean * balance.dirtableKwh() * (1 - soiling.ratio()),
            faultKwh(),
            outageKwh(),
            balance.deliveredKwh(),
            shadeKwh));
  }

  /** A stray low sample is no fault, and is left to the unexplained. */
  double faultKwh() {
    List<Run> faulty =
        runs.stream()
            .filter(run -> run.faultClass().state().isFault() && !run.faultClass().isWithoutPower())
            .filter(run -> !run.faultClass().equals(FaultClass.FIXED_SHADE))
            .toList();
    return faulty.stream().mapToLong(Run::judgedMs).sum() < LASTING_MS
        ? 0
        : faulty.stream().mapToDouble(Run::lostKwh).sum();
  }

  double outageKwh() {
    return runs.stream()
        .filter(run -> run.faultClass().isWithoutPower())
        .mapToDouble(Run::lostKwh)
        .sum();
  }
}
