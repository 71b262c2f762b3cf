package org.sunkeeper.analytics.output;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.quality.MeterAccount;
import org.sunkeeper.analytics.quality.SensorDoubt;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

/**
 * An array's output from all that measures it. Each day is taken from the sources that have
 * readings and agree, whichever sensors are registered.
 */
@Internal
public final class OutputAccount {
  /** Faults are best judged before the inverter, and worst by a meter. */
  private static final List<Source> FOR_FAULTS =
      List.of(
          Source.DC_POWER,
          Source.DC_PRODUCT,
          Source.AC_POWER,
          Source.COUNTER,
          Source.INTERVAL_ENERGY);

  /** A source of power serves for faults if it covers this share of what the best one does. */
  private static final double ENOUGH_COVERAGE = 0.6;

  /** No array has more full-load hours in a day. */
  private static final double MOST_HOURS_A_DAY = 12;

  /** A day with doubts says nothing if it knows less sun than this, in hours. */
  private static final double LEAST_SUN = 0.25;

  private final PvArray array;
  private final boolean inAc;
  private final Grid grid;
  private final CrossCheck check;
  private final List<SourceReadings> sources;
  private final Map<Source, InverterEfficiency> inverter = new EnumMap<>(Source.class);

  /** AC over the calibrated DC power that faults are judged by. */
  private final double efficiency;

  private final Delivered delivered;
  private final Map<LocalDate, Map<Witness, SensorDoubt>> odd = new HashMap<>();
  private final NavigableMap<LocalDate, DayOutput> days = new TreeMap<>();
  private final Map<LocalDate, Series> judgedW = new HashMap<>();

  /**
   * The sensors must have been read over all of the days, and the days must hold the meters' long
   * intervals whole: see {@link #reach}.
   *
   * @param inAc whether the power for faults is wanted as it is behind the inverter
   * @param lightWm2 in the array's plane, or empty
   */
  public OutputAccount(
      PvArray array,
      Location location,
      boolean inAc,
      Days span,
      List<OutputSensor> sensors,
      Series lightWm2) {
    this.array = array;
    this.inAc = inAc;
    grid = new Grid(span, location);
    check =
        new CrossCheck(
            grid,
            sensors.stream().map(OutputSensor::source).distinct().count() > 1
                ? lightWm2
                : Series.EMPTY,
            array);
    sources =
        withoutFalseZeros(
            sensors.stream()
                .collect(
                    Collectors.groupingBy(OutputSensor::source, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(
                    alike ->
                        SourceReadings.of(alike, List.of(), lightWm2, array.ratedPowerW(), grid))
                .toList(),
            lightWm2);
    List<Witness> witnesses = sources.stream().map(SourceReadings::witness).toList();
    span.dates().forEach(date -> odd.put(date, check.oddOnes(witnesses, date)));
    witnesses.stream().filter(one -> one.source.isDc()).forEach(dc -> holdAgainstAc(dc, witnesses));
    double calibrated = check.efficiency(witnesses, this::calibration);
    efficiency = Double.isNaN(calibrated) ? InverterEfficiency.TYPICAL : calibrated;
    double measured = check.efficiency(witnesses, (dc, date) -> 1);
    delivered = new Delivered(grid, array.ratedPowerW());
    span.dates()
        .forEach(
            date ->
                delivered.measure(
                    date,
                    believed(witnesses, date),
                    Double.isNaN(measured) ? CrossCheck.USUAL_EFFICIENCY : measured));
    // A day's own total is surer of its day than the difference of two counts.
    witnesses.stream()
        .filter(one -> one.source.isMeter())
        .sorted(Comparator.comparing(one -> one.source == Source.COUNTER))
        .forEach(delivered::bridge);
    span.dates().forEach(this::sumUp);
  }

  /** Some days, and all that the meters' intervals which touch them reach into. */
  public static Days reach(Days wanted, List<MeterAccount> meters, Location location) {
    long fromMs = location.startOf(wanted.first()).toEpochMilli();
    long toMs = location.startOf(wanted.last().plusDays(1)).toEpochMilli();
    LongSummaryStatistics reached =
        LongStream.concat(
                LongStream.of(fromMs, toMs - 1),
                meters.stream()
                    .map(MeterAccount::amounts)
                    .flatMapToLong(
                        amounts ->
                            IntStream.range(0, amounts.size())
                                .filter(
                                    i ->
                                        amounts.endsMs()[i] > fromMs
                                            && amounts.startsMs()[i] < toMs)
                                .boxed()
                                .flatMapToLong(
                                    i ->
                                        LongStream.of(
                                            amounts.startsMs()[i], amounts.endsMs()[i] - 1))))
            .summaryStatistics();
    return new Days(location.dateOf(reached.getMin()), location.dateOf(reached.getMax()));
  }

  private List<SourceReadings> withoutFalseZeros(List<SourceReadings> all, Series lightWm2) {
    List<Witness> witnesses = all.stream().map(SourceReadings::witness).toList();
    return all.stream()
        .map(
            one -> {
              List<SensorDoubt> zeros =
                  one.source().isMeter() || all.size() == 1
                      ? List.of()
                      : check.falseZeros(one.witness(), one.powerW(), witnesses);
              return zeros.isEmpty()
                  ? one
                  : SourceReadings.of(one.sensors(), zeros, lightWm2, array.ratedPowerW(), grid);
            })
        .toList();
  }

  private List<Witness> believed(List<Witness> all, LocalDate date) {
    return all.stream().filter(one -> !requireNonNull(odd.get(date)).containsKey(one)).toList();
  }

  private void holdAgainstAc(Witness dc, List<Witness> all) {
    InverterEfficiency found = againstBelievedAc(dc, all);
    odd.forEach(
        (date, left) ->
            found
                .impossibleOn(date)
                .filter(measured -> !left.containsKey(dc) && !left.containsKey(measured.ac()))
                .flatMap(measured -> check.drifted(dc, measured, date))
                .ifPresent(doubt -> left.put(doubt.getKey(), doubt.getValue())));
    // An AC source that is doubted now must not calibrate.
    inverter.put(dc.source, againstBelievedAc(dc, all));
  }

  private InverterEfficiency againstBelievedAc(Witness dc, List<Witness> all) {
    return new InverterEfficiency(
        dc,
        date -> believed(all, date).stream().filter(one -> !one.source.isDc()).toList(),
        grid,
        array.ratedPowerW());
  }

  /**
   * DC gives the judged power its shape and AC its size, so no drift of DC can look like a fault.
   */
  private double calibration(Source dc, LocalDate date) {
    InverterEfficiency measured = inverter.get(dc);
    return measured == null ? 1 : measured.calibration(date);
  }

  private void sumUp(LocalDate date) {
    long fromMs = grid.startMs(grid.first(date));
    long toMs = grid.startMs(grid.first(date.plusDays(1)));
    int[] slots = grid.slots(date).toArray();
    Map<Witness, SensorDoubt> left = requireNonNull(odd.get(date));
    List<SensorDoubt> doubts = new ArrayList<>(left.values());
    sources.stream()
        .flatMap(one -> one.doubts().stream())
        .filter(doubt -> doubt.overlaps(fromMs, toMs))
        .forEach(
            doubt ->
                doubts.add(
                    new SensorDoubt(
                        doubt.sensor(),
                        doubt.kind(),
                        Math.max(fromMs, doubt.fromMs()),
                        Math.min(toMs - 1, doubt.toMs()),
                        doubt.figure())));
    Optional<SourceReadings> sampled = forFaults(date, fromMs, toMs, left.keySet());
    if (sampled.isEmpty() && !delivered.covers(slots) && doubts.isEmpty()) {
      return;
    }
    SourceReadings judged = sampled.orElse(sources.get(0));
    Source source = delivered.mainSource(slots).orElse(judged.source());
    double kwh = delivered.sumWh(slots) / 1000;
    if (source.isMeter() && kwh > MOST_HOURS_A_DAY * array.ratedPowerW() / 1000) {
      sources.stream()
          .filter(one -> one.source() == source)
          .forEach(
              one ->
                  doubts.add(
                      new SensorDoubt(
                          one.witness().firstKey,
                          SensorDoubt.Kind.ABOVE_RATING,
                          fromMs,
                          toMs - 1,
                          0)));
      kwh = Double.NaN;
    }
    boolean inTheDark =
        sampled.stream()
            .flatMapToLong(one -> Arrays.stream(one.powerW().between(fromMs, toMs).timesMs()))
            .allMatch(timeMs -> grid.sun(grid.slotOf(timeMs)) < 0.001);
    if (doubts.isEmpty()
        ? !delivered.covers(slots) && !inTheDark
        : delivered.knownSun(slots) < LEAST_SUN) {
      kwh = Double.NaN;
    }
    double toBasis = toBasis(judged.source(), date);
    sampled.ifPresent(
        one -> judgedW.put(date, one.powerW().between(fromMs, toMs).map(watts -> watts * toBasis)));
    int[] both = Arrays.stream(slots).filter(judged.witness()::measures).toArray();
    double judgedWh = judged.witness().sumWh(both) * toBasis;
    double toDelivered = 1 / toBasis(source, date);
    days.put(
        date,
        new DayOutput(
            date,
            kwh,
            source,
            delivered.isEstimated(slots),
            delivered.isPartial(slots) || doubts.stream().anyMatch(this::leavesAHole),
            judged.source(),
            source == judged.source()
                ? 1 / toBasis
                : judgedWh > 0.1 * array.ratedPowerW()
                    ? delivered.sumWh(both) / judgedWh
                    : toDelivered,
            toDelivered,
            List.copyOf(doubts),
            sources.stream()
                .filter(one -> one.source() == Source.DC_PRODUCT)
                .flatMap(one -> one.sensors().stream())
                .noneMatch(
                    sensor ->
                        doubts.stream().anyMatch(doubt -> doubt.sensor().equals(sensor.key())))));
  }

  /** What turns a source's power into that which faults are judged by. */
  private double toBasis(Source source, LocalDate date) {
    return source.isDc()
        ? calibration(source, date) * (inAc ? efficiency : 1)
        : inAc ? 1 : 1 / efficiency;
  }

  private boolean leavesAHole(SensorDoubt doubt) {
    int[] slots =
        IntStream.rangeClosed(grid.slotOf(doubt.fromMs()), grid.slotOf(doubt.toMs())).toArray();
    return Arrays.stream(slots).mapToDouble(grid::sun).sum() - delivered.knownSun(slots)
        > LEAST_SUN;
  }

  /** Empty if none has a sample on that day. */
  private Optional<SourceReadings> forFaults(
      LocalDate date, long fromMs, long toMs, Set<Witness> left) {
    List<SourceReadings> sampled =
        sources.stream()
            .filter(
                one ->
                    !left.contains(one.witness())
                        && one.powerW().indexFrom(fromMs) < one.powerW().indexFrom(toMs))
            .sorted(Comparator.comparing(one -> FOR_FAULTS.indexOf(one.source())))
            .toList();
    double bestSun =
        sampled.stream().mapToDouble(one -> one.witness().measuredSun(date)).max().orElse(0);
    return sampled.stream()
        .filter(one -> one.witness().measuredSun(date) >= ENOUGH_COVERAGE * bestSun)
        .findFirst();
  }

  /** The share of a day's sun in which its energy is known. */
  public double coverage(LocalDate date) {
    return delivered.knownSun(grid.slots(date).toArray())
        / grid.slots(date).mapToDouble(grid::sun).sum();
  }

  /** The days that anything is known of. */
  public NavigableMap<LocalDate, DayOutput> days() {
    return Collections.unmodifiableNavigableMap(days);
  }

  /**
   * The power that faults are judged by: each day's from one source, and NaN where it is in doubt.
   */
  public Series powerW() {
    return powerW(day -> true);
  }

  public Series powerW(Predicate<DayOutput> wanted) {
    return Series.concat(
        days.values().stream()
            .filter(wanted)
            .map(day -> judgedW.getOrDefault(day.date(), Series.EMPTY))
            .toList());
  }
}
