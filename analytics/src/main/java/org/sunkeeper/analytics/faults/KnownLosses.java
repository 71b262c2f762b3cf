package org.sunkeeper.analytics.faults;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.Groups;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.controls.Curtailment;
import org.sunkeeper.analytics.faults.controls.FlatTops;
import org.sunkeeper.analytics.faults.controls.Standstill;
import org.sunkeeper.analytics.faults.controls.Stow;
import org.sunkeeper.analytics.faults.expected.ModelledPower;
import org.sunkeeper.analytics.faults.filter.Clipping;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.faults.shape.ShapeFault;
import org.sunkeeper.analytics.faults.strings.StringCheck;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Facing;
import org.sunkeeper.analytics.plant.PvArray;

/**
 * The losses that other evidence than the power's level explains: curtailment, a stow, a stalled
 * tracker, one plane, and measured strings. They are taken out before the power is judged, so that
 * none passes for dirt or another fault, and are laid over the findings afterwards.
 */
final class KnownLosses {
  /** With less than this share of the rated power to give, it is too dark to name anything. */
  private static final double LEAST_SHARE_OF_RATING = 0.03;

  private static final double NO_POWER_SHARE = 0.01;
  private static final double CLIPPED_FROM = 0.98;

  /** Near freezing, so many strings without current are likelier under snow. */
  private static final double SNOW_FROM = 0.2;

  /** Of a clear sky's power. Below it, all light is diffuse. */
  private static final double OVERCAST_SHARE = 0.3;

  /** Ordinary clear days are hazier than the clear-sky model. */
  private static final double MOST_DIRECT = 0.87;

  private final OperatingConditions measured;
  private final OperatingConditions rest;
  private final double[] clearW;
  private final @Nullable Loss[] losses;
  private final Map<LocalDate, List<Culprit>> feigned = new HashMap<>();

  /**
   * At one sample.
   *
   * @param soundW the power without it, or NaN if only the expected power can tell
   * @param exact whether that is known well enough to judge what else is lost
   */
  private record Loss(FaultClass faultClass, double soundW, boolean exact, List<Culprit> culprits) {
    static final Loss CURTAILED = new Loss(FaultClass.CURTAILED, Double.NaN, false, List.of());
    static final Loss STOWED = new Loss(FaultClass.NOT_JUDGED, Double.NaN, false, List.of());
  }

  /** Each cause comes before those that it would hide. */
  KnownLosses(OperatingConditions measured, Witnesses witnesses) {
    this.measured = measured;
    clearW = ModelledPower.clearSkyW(measured);
    losses = new Loss[measured.size()];
    BitSet held = Curtailment.ordered(measured, witnesses.controls().limits());
    BitSet windy = Stow.possible(measured, witnesses.controls().windMPerS());
    held.or(FlatTops.all(measured));
    held.stream().forEach(i -> losses[i] = Loss.CURTAILED);
    windy.stream().filter(this::isOpen).forEach(i -> losses[i] = Loss.STOWED);
    Standstill.all(measured, witnesses.controls(), windy)
        .forEach(still -> add(still, witnesses.controls().anglesDeg().size()));
    double limitW = Clipping.limitW(measured.scaled(i -> held.get(i) ? Double.NaN : 1), clearW);
    for (OperatingConditions.Day day : measured.days()) {
      Optional<ShapeFault> shape = witnesses.shape().on(day.date());
      shape.filter(ShapeFault.Stall.class::isInstance).ifPresent(stall -> add(stall, day));
      addStrings(witnesses.strings(), day, limitW);
      shape.ifPresent(fault -> add(fault, day));
    }
    rest =
        measured.scaled(
            i -> {
              Loss loss = losses[i];
              return loss == null ? 1 : loss.exact ? loss.soundW / measured.powerW(i) : Double.NaN;
            });
  }

  /** An outage is judged as one, whatever else is wrong. */
  private boolean isOpen(int i) {
    return losses[i] == null && clearW[i] > 0 && measured.powerW(i) > NO_POWER_SHARE * clearW[i];
  }

  private void add(Standstill still, int trackers) {
    int[] samples = Arrays.stream(still.samples()).filter(this::isOpen).toArray();
    switch (still.cause()) {
      case STOW, UNKNOWN -> Arrays.stream(samples).forEach(i -> losses[i] = Loss.STOWED);
      case SENSOR ->
          Arrays.stream(samples)
              .mapToObj(this::dateOf)
              .distinct()
              .forEach(date -> feign(date, Culprit.Kind.ANGLE_SENSOR, still.sensor()));
      case STALL -> {
        Facing stalled =
            Facing.stalled(requireNonNull(measured.array().mounting().tracker()), still.angleDeg());
        Culprit culprit =
            new Culprit(
                Culprit.Kind.TRACKER,
                trackers > 1 ? still.sensor() : "",
                still.angleDeg(),
                Double.NaN,
                FaultClass.stalledAt(still.angleDeg()));
        Groups.consecutive(still.samples(), this::dateOf)
            .forEach(day -> addCourse(day, stalled, 1.0 / trackers, culprit));
      }
    }
  }

  private void add(ShapeFault fault, OperatingConditions.Day day) {
    PvArray array = measured.array();
    Culprit culprit;
    if (fault instanceof ShapeFault.PlaneLoss loss) {
      double share = loss.strings() / array.strings();
      FaultClass counted = FaultClass.stringsOut((int) loss.strings());
      culprit =
          new Culprit(
              Culprit.Kind.PLANE,
              "",
              loss.plane().azimuth(),
              share,
              loss.strings() >= 1 && counted.isCountable(array)
                  ? counted
                  : FaultClass.underperformance(share));
    } else {
      double angleDeg = ((ShapeFault.Stall) fault).angleDeg();
      culprit =
          new Culprit(
              Culprit.Kind.TRACKER, "", angleDeg, Double.NaN, FaultClass.stalledAt(angleDeg));
    }
    addCourse(day.indexes().filter(this::isOpen).toArray(), fault.facing(), 1, culprit);
  }

  /**
   * For some samples of one day, on which a part of the array faced otherwise. How much of the
   * light was direct shows in the hours when that made least difference.
   */
  private void addCourse(int[] samples, Facing faulty, double part, Culprit culprit) {
    IntToDoubleFunction lostW =
        i ->
            part
                * (clearW[i]
                    - ModelledPower.clearSkyW(
                        measured.location(),
                        measured.timeMs(i),
                        measured.sun(i),
                        faulty,
                        measured.powerModel()));
    double usualLoss =
        Quantiles.median(
            Arrays.stream(samples).mapToDouble(i -> lostW.applyAsDouble(i) / clearW[i]).toArray());
    double sky =
        Arrays.stream(samples)
            .filter(i -> lostW.applyAsDouble(i) / clearW[i] <= usualLoss && measured.powerW(i) >= 0)
            .mapToDouble(
                i -> Math.min(1.1, measured.powerW(i) / (clearW[i] - lostW.applyAsDouble(i))))
            .average()
            .orElse(0);
    double direct =
        MOST_DIRECT * Math.max(0, Math.min(1, (sky - OVERCAST_SHARE) / (0.9 - OVERCAST_SHARE)));
    double diffuseLoss =
        Double.isNaN(culprit.lossShare()) ? 0 : culprit.lossShare() / (1 - culprit.lossShare());
    double limitW = measured.array().inverterLimitW().orElse(Double.POSITIVE_INFINITY);
    for (int i : samples) {
      Loss before = losses[i];
      boolean otherRow = before != null && before.faultClass.state() == State.TRACKER_STALLED;
      if (otherRow || isOpen(i)) {
        double powerW = measured.powerW(i);
        double soundW =
            (before == null ? powerW : before.soundW)
                + direct * sky * lostW.applyAsDouble(i)
                + (1 - direct) * diffuseLoss * powerW;
        losses[i] =
            before == null
                ? new Loss(
                    culprit.faultClass(),
                    Math.max(powerW, Math.min(limitW, soundW)),
                    false,
                    List.of(culprit))
                : new Loss(
                    before.faultClass,
                    Math.max(powerW, Math.min(limitW, soundW)),
                    false,
                    Stream.concat(before.culprits.stream(), Stream.of(culprit)).toList());
      }
    }
  }

  private void addStrings(StringCheck strings, OperatingConditions.Day day, double limitW) {
    strings
        .misreading(day.date())
        .forEach(sensor -> feign(day.date(), Culprit.Kind.CURRENT_SENSOR, sensor));
    long noonMs = measured.location().solarNoonMs(day.date());
    boolean frosty =
        day.indexes()
            .anyMatch(
                i -> measured.sunUp(i) > 0.2 && CellTemperatureModel.isNearFreezing(measured, i));
    for (int[] slot :
        Groups.consecutive(
            day.indexes().filter(this::isOpen).toArray(),
            i -> DaySurvey.slotOf(measured.timeMs(i), noonMs))) {
      List<StringCheck.Lack> lacks =
          strings.lacks(day.date(), DaySurvey.slotOf(measured.timeMs(slot[0]), noonMs));
      double share = lacks.stream().mapToDouble(StringCheck.Lack::lossShare).sum();
      int dead = (int) lacks.stream().filter(lack -> lack.deficit() == 1).count();
      if (share > 0 && share < 1 && !(frosty && share > SNOW_FROM && lacks.size() > 1)) {
        FaultClass faultClass =
            dead > 0 ? FaultClass.stringsOut(dead) : FaultClass.underperformance(share);
        List<Culprit> culprits =
            lacks.stream()
                .map(
                    lack ->
                        new Culprit(
                            lack.deficit() == 1
                                ? Culprit.Kind.DEAD_STRING
                                : Culprit.Kind.WEAK_STRING,
                            lack.sensor(),
                            lack.deficit(),
                            lack.lossShare(),
                            faultClass))
                .toList();
        for (int i : slot) {
          double powerW = measured.powerW(i);
          losses[i] =
              new Loss(
                  faultClass,
                  powerW >= CLIPPED_FROM * limitW ? powerW : Math.min(limitW, powerW / (1 - share)),
                  true,
                  culprits);
        }
      }
    }
  }

  private void feign(LocalDate date, Culprit.Kind kind, String sensor) {
    feigned
        .computeIfAbsent(date, key -> new ArrayList<>())
        .add(new Culprit(kind, sensor, 0, 0, FaultClass.NORMAL));
  }

  private LocalDate dateOf(int i) {
    return measured.location().dateOf(measured.timeMs(i));
  }

  /** The measured power where it was curtailed, and else NaN. */
  double heldW(int i) {
    return Loss.CURTAILED.equals(losses[i]) ? measured.powerW(i) : Double.NaN;
  }

  /** The samples without these losses. The power is not known where that cannot be worked out. */
  OperatingConditions rest() {
    return rest;
  }

  /** As it was measured, from that which was judged. */
  double[] powerW(IntToDoubleFunction judgedW) {
    return measured.each(i -> losses[i] == null ? judgedW.applyAsDouble(i) : measured.powerW(i));
  }

  /** A lag behind its peers that these losses explain is not counted again. */
  double[] peerShares(SampleFilter filter) {
    double[] shares = filter.peerShares();
    Arrays.setAll(shares, i -> losses[i] != null && losses[i].exact ? 1 : shares[i]);
    return shares;
  }

  /**
   * The findings about the rest, with these losses.
   *
   * @param availableW what the array would have given at a sample that was taken out
   * @param judged whether a sample's sensors can be believed
   */
  DayFindings laidOver(
      DayFindings found,
      IntToDoubleFunction availableW,
      IntPredicate judged,
      @Nullable MarkedSpan[] marked) {
    FaultClass[] names = found.classes().names();
    double[] healthyW = found.healthyW().clone();
    double leastW = LEAST_SHARE_OF_RATING * measured.array().ratedPowerW();
    for (int i = 0; i < names.length; i++) {
      Loss loss = losses[i];
      if (loss == null
          || !judged.test(i)
          || (loss.exact && names[i].state().isFault() && marked[i] == null)) {
        continue;
      }
      healthyW[i] = Double.isNaN(loss.soundW) ? availableW.applyAsDouble(i) : loss.soundW;
      if (loss.exact
          ? names[i].state().isJudged() || healthyW[i] > 3 * leastW
          : healthyW[i] > leastW) {
        MarkedSpan mark = marked[i];
        names[i] =
            mark != null && loss.faultClass.state().isFault() ? mark.faultClass() : loss.faultClass;
      }
    }
    return new DayFindings(
        measured,
        found.classes().sureOf(names),
        powerW(i -> found.powerW()[i]),
        found.expectedW(),
        healthyW,
        found.voltageShare());
  }

  /** Those of a day's last sample of each class that they gave, and its feigning sensors. */
  List<Culprit> culprits(OperatingConditions.Day day, DayFindings found) {
    Map<FaultClass, List<Culprit>> byClass = new LinkedHashMap<>();
    for (int i = day.from(); i < day.to(); i++) {
      Loss loss = losses[i];
      if (loss != null && found.classes().at(i).equals(loss.faultClass)) {
        byClass.put(loss.faultClass, loss.culprits);
      }
    }
    return Stream.concat(
            byClass.values().stream().flatMap(List::stream),
            feigned.getOrDefault(day.date(), List.of()).stream())
        .toList();
  }
}
