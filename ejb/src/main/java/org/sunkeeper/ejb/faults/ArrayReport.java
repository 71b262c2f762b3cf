package org.sunkeeper.ejb.faults;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.DayEnergy;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.faults.Yardstick;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.analytics.output.EnergyNotes;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.plant.SiteSummary;

/**
 * An array over a range of days, for its page.
 *
 * @param yardstick null for an array with power and irradiance in its plane
 * @param stoodIn null if its irradiance sensor could be believed on all days of the range
 * @param electrical whether it has sensors of voltage and current
 * @param dcPower whether its samples are power before the inverter
 * @param extent all days that it has findings for, or null if there are none
 * @param traces its samples, if the range is short enough to draw them
 * @param episodes those in the range, newest first
 * @param earlier the newest episodes before the range, so that none is overlooked
 * @param lost to faults and outages, within the range
 * @param changes the days from which it was built otherwise
 */
public record ArrayReport(
    SiteSummary summary,
    SiteSummary.Line line,
    PvArray nameplate,
    @Nullable ModelFacts model,
    @Nullable Yardstick yardstick,
    @Nullable StoodIn stoodIn,
    boolean electrical,
    boolean dcPower,
    @Nullable Days extent,
    Days range,
    List<Day> days,
    List<Trace> traces,
    List<Loss> episodes,
    List<Loss> earlier,
    Amount lost,
    Amount curtailed,
    List<LocalDate> changes) {

  public record Day(LocalDate date, DayEnergy energy, EnergyNotes notes, int[] hourCodes) {}

  /** The days on which another witness took the place of the irradiance sensor. */
  public record StoodIn(Yardstick yardstick, int days, Days span) {}

  public EnergyNotes notes() {
    return days.stream().map(Day::notes).reduce(EnergyNotes.NONE, EnergyNotes::plus);
  }

  /** Null if no day's is known. */
  public @Nullable Double energyKwh() {
    return days.stream()
        .map(day -> day.energy().energyKwh())
        .filter(Double::isFinite)
        .reduce(Double::sum)
        .orElse(null);
  }

  /** Null if no day has an expectation. */
  public @Nullable Double expectedKwh() {
    return days.stream()
        .map(day -> day.energy().expectedKwh())
        .filter(Objects::nonNull)
        .reduce(Double::sum)
        .orElse(null);
  }

  /** The days that have an energy, and those of them that have an expectation too. */
  public long daysWithEnergy() {
    return days.stream().filter(day -> Double.isFinite(day.energy().energyKwh())).count();
  }

  public long daysCompared() {
    return compared().count();
  }

  /** What it produced on the days that have an expectation. */
  public double comparedKwh() {
    return compared().mapToDouble(DayEnergy::energyKwh).filter(Double::isFinite).sum();
  }

  private Stream<DayEnergy> compared() {
    return days.stream().map(Day::energy).filter(energy -> energy.expectedKwh() != null);
  }

  /** Null if nothing could be judged. */
  public @Nullable Double lostKwh() {
    return episodes.isEmpty() && !judged() ? null : lost.kwh();
  }

  public @Nullable Double lostMoney() {
    return lostKwh() == null ? null : lost.money();
  }

  /** An episode's part in the range. Null unless it also has one outside. */
  public @Nullable Amount partOf(Loss loss) {
    Amount part = loss.ledger().within(range);
    return episodes.contains(loss) && loss.lostKwh() - part.kwh() > 1e-6 ? part : null;
  }

  public boolean judged() {
    return days.stream()
        .flatMapToInt(day -> Arrays.stream(day.hourCodes()))
        .anyMatch(
            code -> code != AnalysedDay.NO_DATA && FaultClass.ofCode(code).state().isJudged());
  }
}
