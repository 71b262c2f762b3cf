package org.sunkeeper.analytics.output;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.quality.SensorDoubt;
import org.sunkeeper.analytics.readings.Series;

/** Compares an array's sources with each other, and finds the odd one out. */
final class CrossCheck {
  static final double USUAL_EFFICIENCY = 0.96;

  /** Two sources agree within this share, beyond a tenth of an hour at the rated power. */
  static final double TOLERANCE = 0.15;

  static final double SLACK_HOURS = 0.1;

  /** A sound array's performance ratio reaches this on its better days, even in heat. */
  private static final double LOWEST_SOUND_RATIO = 0.72;

  private static final double NO_POWER_SHARE = 0.005;

  private final Grid grid;
  private final double ratedW;
  private final Insolation insolation;
  private final Map<List<Witness>, Boolean> sound = new HashMap<>();

  /** The light may be empty. */
  CrossCheck(Grid grid, Series lightWm2, PvArray array) {
    this.grid = grid;
    ratedW = array.ratedPowerW();
    insolation = new Insolation(grid, lightWm2, array);
  }

  /** Where a source of power reads nothing while another goes on counting. */
  List<SensorDoubt> falseZeros(Witness own, Series powerW, List<Witness> all) {
    List<SensorDoubt> doubts = new ArrayList<>();
    long[] timesMs = powerW.timesMs();
    int from = 0;
    for (int i = 0; i <= timesMs.length; i++) {
      boolean none = i < timesMs.length && Math.abs(powerW.values()[i]) <= NO_POWER_SHARE * ratedW;
      if (none && i > from && timesMs[i] - timesMs[i - 1] <= Witness.BRIDGE_FROM_MS) {
        continue;
      }
      if (i - from > 1) {
        long fromMs = timesMs[from];
        long toMs = timesMs[i - 1];
        all.stream()
            .filter(other -> other != own)
            .flatMap(other -> contradicted(other, own.firstKey, fromMs, toMs).stream())
            .findFirst()
            .ifPresent(doubts::add);
      }
      from = none ? i : i + 1;
    }
    return doubts;
  }

  private Optional<SensorDoubt> contradicted(Witness other, String key, long fromMs, long toMs) {
    // Its own steps blur the edges of a real outage.
    int[] inside = slotsWithin(other, fromMs + other.usualStepMs, toMs - other.usualStepMs);
    boolean frozen =
        Arrays.stream(slotsWithin(other, fromMs, toMs))
                    .mapToLong(slot -> Math.round(100 * other.wh[slot]))
                    .distinct()
                    .count()
                == 1
            && other.usualStepMs < toMs - fromMs;
    int[] working = Arrays.stream(inside).filter(slot -> other.wh[slot] > 0.01 * ratedW).toArray();
    if (frozen
        || other.sumWh(working) <= SLACK_HOURS * ratedW + other.resolutionWh
        || !insolation.allows(other, working)) {
      return Optional.empty();
    }
    // The nights at either end are truly without power.
    long marginMs = other.usualStepMs + Duration.ofHours(2).toMillis();
    return Optional.of(
        new SensorDoubt(
            key,
            SensorDoubt.Kind.FALSE_ZEROS,
            Math.max(fromMs, grid.startMs(working[0]) - marginMs),
            Math.min(toMs, grid.startMs(working[working.length - 1] + 1) + marginMs),
            0));
  }

  private int[] slotsWithin(Witness witness, long fromMs, long toMs) {
    return IntStream.range(
            Math.max(0, grid.slotOf(fromMs - 1) + 1), Math.min(grid.size, grid.slotOf(toMs)))
        .filter(witness::measures)
        .toArray();
  }

  /** The sources that leave the one that is believed on a day, each with its doubt. */
  Map<Witness, SensorDoubt> oddOnes(List<Witness> all, LocalDate date) {
    List<Witness> disputed =
        all.stream()
            .filter(one -> all.stream().anyMatch(other -> disagree(one, other, date)))
            .toList();
    Map<Witness, SensorDoubt> odd = new LinkedHashMap<>();
    Comparator<Witness> credit =
        Comparator.comparing(
                (Witness one) ->
                    insolation.allows(one, grid.slots(date).filter(one::measures).toArray()))
            .thenComparing(one -> support(one, all, date))
            .thenComparing(
                (one, other) ->
                    !disagree(one, other, date) ? 0 : likelier(one, other, date) == one ? 1 : -1);
    disputed.stream()
        .max(credit)
        .ifPresent(
            believed ->
                disputed.stream()
                    .filter(one -> disagree(one, believed, date))
                    .forEach(one -> odd.put(one, doubt(one, believed, date))));
    return odd;
  }

  private SensorDoubt doubt(Witness one, Witness believed, LocalDate date) {
    int[] slots = common(one, believed, date);
    return doubt(
        one,
        SensorDoubt.Kind.DISAGREES,
        slots,
        one.sumWh(slots) / Math.max(1, believed.sumWh(slots)));
  }

  private SensorDoubt doubt(Witness one, SensorDoubt.Kind kind, int[] slots, double figure) {
    return new SensorDoubt(
        one.firstKey,
        kind,
        grid.startMs(slots[0]),
        grid.startMs(slots[slots.length - 1] + 1) - 1,
        figure);
  }

  /** Of two sources that no inverter can lie between, the one that is not believed on a day. */
  Optional<Map.Entry<Witness, SensorDoubt>> drifted(
      Witness dc, InverterEfficiency.Measured measured, LocalDate date) {
    Witness ac = measured.ac();
    int[] slots = common(dc, ac, date);
    if (dc.sumWh(slots) == 0) {
      return Optional.empty();
    }
    Witness odd = measured.efficiency() > 1 || isSound(ac, dc) ? dc : ac;
    return Optional.of(
        Map.entry(
            odd,
            doubt(
                odd,
                odd == dc ? SensorDoubt.Kind.DC_DRIFTS : SensorDoubt.Kind.AC_FALLS_SHORT,
                slots,
                measured.efficiency())));
  }

  /**
   * Sensors fail towards zero far more often than upwards, so the larger wins. But DC sensors are
   * the coarser ones, and must also be borne out by the light.
   */
  private Witness likelier(Witness one, Witness other, LocalDate date) {
    int[] slots = common(one, other, date);
    Witness larger = acWh(one, slots) > acWh(other, slots) ? one : other;
    Witness smaller = larger == one ? other : one;
    return larger.source.isDc()
            && !smaller.source.isDc()
            && acWh(smaller, slots) > acWh(larger, slots) / 2
            && isSound(smaller, larger)
        ? smaller
        : larger;
  }

  /**
   * Whether the light fits an AC source no worse than a DC source, on the days when that is higher.
   */
  private boolean isSound(Witness ac, Witness dc) {
    return sound.computeIfAbsent(
        List.of(ac, dc),
        pair ->
            Quantiles.of(
                    grid.days
                        .dates()
                        .map(date -> common(ac, dc, date))
                        .filter(
                            slots ->
                                ac.sumWh(slots) < InverterEfficiency.LOWEST * dc.sumWh(slots)
                                    && dc.sumWh(slots) > ratedW)
                        .mapToDouble(
                            slots ->
                                insolation.performanceRatio(
                                    Math.sqrt(acWh(ac, slots) * acWh(dc, slots)), slots))
                        .toArray(),
                    0.9)
                >= LOWEST_SOUND_RATIO);
  }

  /** DC power and its voltage times current come from one input, so they are one voice. */
  private long support(Witness one, List<Witness> all, LocalDate date) {
    return all.stream()
        .filter(other -> common(one, other, date).length > 0 && !disagree(one, other, date))
        .map(other -> other.source.isDc() ? Source.DC_POWER : other.source)
        .distinct()
        .count();
  }

  private boolean disagree(Witness one, Witness other, LocalDate date) {
    int[] slots = one == other ? new int[0] : common(one, other, date);
    double oneWh = acWh(one, slots);
    double otherWh = acWh(other, slots);
    // Their stamps may be a step apart, which shows wherever the common time begins or ends.
    double edgesWh =
        IntStream.range(0, slots.length)
                .filter(
                    at -> at == 0 || at + 1 == slots.length || slots[at + 1] - slots[at - 1] > 2)
                .mapToDouble(at -> Math.max(one.wh[slots[at]], other.wh[slots[at]]))
                .sum()
            * Math.max(one.usualStepMs, other.usualStepMs)
            / Grid.SLOT_MS
            / 2;
    return Math.abs(oneWh - otherWh)
        > TOLERANCE * Math.max(oneWh, otherWh)
            + SLACK_HOURS * ratedW
            + one.resolutionWh
            + other.resolutionWh
            + edgesWh;
  }

  int[] common(Witness one, Witness other, LocalDate date) {
    return grid.slots(date).filter(slot -> one.measures(slot) && other.measures(slot)).toArray();
  }

  private static double acWh(Witness witness, int[] slots) {
    return witness.sumWh(slots) * (witness.source.isDc() ? USUAL_EFFICIENCY : 1);
  }

  /** AC over calibrated DC energy, as the median of the days on which they agree, or NaN. */
  double efficiency(List<Witness> all, ToDoubleBiFunction<Source, LocalDate> calibration) {
    Optional<Witness> dc = all.stream().filter(one -> one.source.isDc()).findFirst();
    return Quantiles.median(
        dc.stream()
            .flatMapToDouble(
                before ->
                    all.stream()
                        .filter(one -> !one.source.isDc())
                        .flatMapToDouble(
                            after ->
                                grid.days
                                    .dates()
                                    .filter(date -> !disagree(before, after, date))
                                    .mapToDouble(
                                        date ->
                                            efficiency(before, after, date)
                                                / calibration.applyAsDouble(before.source, date))))
            .toArray());
  }

  private double efficiency(Witness before, Witness after, LocalDate date) {
    int[] slots = common(before, after, date);
    return before.sumWh(slots) > Math.max(0.5 * ratedW, 20 * after.resolutionWh)
        ? after.sumWh(slots) / before.sumWh(slots)
        : Double.NaN;
  }
}
