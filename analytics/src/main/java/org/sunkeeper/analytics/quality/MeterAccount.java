package org.sunkeeper.analytics.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Amounts;
import org.sunkeeper.analytics.readings.Periods;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Stamping;

/**
 * What an energy meter has really counted. No interval holds more than the array can make.
 *
 * @param resolutionWh the steps that it counts in
 * @param doubts they name no sensor
 * @param flags of the readings that it was made from, by their index
 * @param settled false if readings further away could change it, as in the middle of a glitch
 */
@Internal
public record MeterAccount(
    Amounts amounts,
    double resolutionWh,
    List<SensorDoubt> doubts,
    Map<Integer, Flag> flags,
    boolean settled) {

  /** From readings that each hold one interval's energy. */
  public static MeterAccount ofAmounts(
      Series readWh, Stamping stamping, double ratedW, Location location) {
    Amounts all = Periods.of(readWh, stamping, location.zone());
    Amounts given = all.where(i -> !Double.isNaN(all.wh()[i]));
    Capacity capacity = new Capacity(given, given.wh(), ratedW, location);
    List<SensorDoubt> doubts = new ArrayList<>(MeterDoubts.ofExcess(given, capacity));
    doubts.addAll(Signs.reversed(given, ratedW, location));
    // Its stamps may be a step off, where no one has said whether they start or end an interval.
    Amounts possible =
        given.where(
            i ->
                given.wh()[i]
                    <= capacity.mostWh(
                        given.startsMs()[i] - Math.min(given.lengthMs(i), 3_600_000),
                        given.endsMs()[i]));
    return new MeterAccount(
        without(
            new Amounts(
                possible.startsMs(),
                possible.endsMs(),
                Arrays.stream(possible.wh()).map(wh -> Math.max(0, wh)).toArray()),
            doubts),
        capacity.resolutionWh(),
        doubts,
        Map.of(),
        true);
  }

  /**
   * With a new counter on the day from one time to another. Its jump is no doubt, and the counts on
   * either side of a long gap have nothing to do with each other.
   */
  public MeterAccount swappedBetween(long fromMs, long toMs) {
    return new MeterAccount(
        amounts.where(
            i ->
                amounts.lengthMs(i) < 2 * (toMs - fromMs)
                    || amounts.endsMs()[i] <= fromMs
                    || amounts.startsMs()[i] >= toMs),
        resolutionWh,
        doubts.stream()
            .filter(
                one ->
                    !one.overlaps(fromMs, toMs)
                        || (one.kind() != SensorDoubt.Kind.COUNTER_BREAK
                            && one.kind() != SensorDoubt.Kind.COUNTER_ASTRAY))
            .toList(),
        flags,
        settled);
  }

  /** The rating is NaN where it is not known. */
  static MeterAccount ofCounter(Series countsWh, double ratedW, Location location) {
    return countsWh.size() == 0
        ? new MeterAccount(Amounts.NONE, 0, List.of(), Map.of(), true)
        : new Counter(countsWh, ratedW, location).account();
  }

  /** Without what was counted in a wrong unit or with a wrong sign. A bridge across it stays. */
  static Amounts without(Amounts amounts, List<SensorDoubt> doubts) {
    List<SensorDoubt> voiding =
        doubts.stream()
            .filter(
                one ->
                    one.kind() == SensorDoubt.Kind.VALUES_TOO_LARGE
                        || one.kind() == SensorDoubt.Kind.REVERSED)
            .toList();
    return voiding.isEmpty()
        ? amounts
        : amounts.where(
            i ->
                voiding.stream()
                    .noneMatch(
                        one ->
                            amounts.startsMs()[i] >= one.fromMs()
                                && amounts.endsMs()[i] <= one.toMs()));
  }
}
