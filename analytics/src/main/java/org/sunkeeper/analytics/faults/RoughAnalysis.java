package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.conditions.OperatingConditions;
import org.sunkeeper.analytics.faults.expected.ModelledPower;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.faults.reference.DayEvidence;
import org.sunkeeper.analytics.faults.reference.DayLevels;
import org.sunkeeper.analytics.faults.reference.Daylight;
import org.sunkeeper.analytics.faults.reference.NearbyArrays;
import org.sunkeeper.analytics.faults.reference.NeighbourPower;
import org.sunkeeper.analytics.faults.shade.DayShade;

/**
 * Compares an array with a {@linkplain Yardstick reference}. An outage is found sample by sample,
 * and a partial loss day by day. The path's ratio is the level that the array keeps when it is
 * healthy.
 */
public final class RoughAnalysis {
  private static final float SURE = 0.9f;
  private static final float UNSURE = 0.5f;
  private static final double SURE_FROM_WEIGHT = 2.5;

  private final OperatingConditions conditions;
  private final KnownLosses known;
  private final Yardstick yardstick;
  private final SampleFilter filter;
  private final CellTemperatureModel temperature;
  private final double[] powerW;
  private final Daylight daylight;
  private final FaultClass[] classes;
  private final float[] confidence;

  private RoughAnalysis(
      OperatingConditions measured,
      Witnesses witnesses,
      Yardstick yardstick,
      List<Neighbour> neighbours) {
    this.yardstick = yardstick;
    known = new KnownLosses(measured, witnesses);
    conditions = known.rest();
    temperature = CellTemperatureModel.bestFor(conditions);
    double[] modelledW = ModelledPower.powerW(conditions, temperature);
    filter = new SampleFilter(conditions, modelledW, witnesses);
    powerW = conditions.each(filter::usablePowerW);
    double[] clearW = ModelledPower.clearSkyW(conditions);
    double[] referenceW =
        switch (yardstick) {
          case ROUGH_SUN -> modelledW;
          case NEIGHBOURS, UNLIKE_NEIGHBOURS ->
              NeighbourPower.referenceW(
                  conditions, clearW, neighbours.stream().map(Neighbour::power).toList());
          case NEARBY_SITES ->
              new NearbyArrays(
                      conditions, clearW, neighbours.stream().map(Neighbour::power).toList())
                  .referenceW();
          case CLEAR_SKY -> clearW;
        };
    daylight = new Daylight(conditions, yardstick.reference(), powerW, clearW, referenceW);
    classes = new FaultClass[conditions.size()];
    confidence = new float[conditions.size()];
  }

  public static List<AnalysedDay> of(
      PvPlant plant,
      PvSamples samples,
      Yardstick yardstick,
      List<Neighbour> neighbours,
      List<MarkedSpan> marks,
      @Nullable PathState start) {
    OperatingConditions conditions = plant.conditions(samples);
    return new RoughAnalysis(conditions, Witnesses.of(conditions), yardstick, neighbours)
        .analyse(marks, start);
  }

  /** With what the array's past and the site's other arrays show. */
  @Internal
  public static List<AnalysedDay> of(
      PvPlant plant,
      PvSamples samples,
      Witnesses witnesses,
      Yardstick yardstick,
      List<Neighbour> neighbours,
      List<MarkedSpan> marks,
      @Nullable PathState start) {
    return new RoughAnalysis(plant.conditions(samples), witnesses, yardstick, neighbours)
        .analyse(marks, start);
  }

  /**
   * Whether enough arrays at other sites are seen to share an array's weather, to judge it by them.
   */
  @Internal
  public static boolean sharesWeather(PvPlant plant, PvSamples samples, List<Neighbour> nearby) {
    OperatingConditions conditions = plant.conditions(samples);
    return new NearbyArrays(
            conditions,
            ModelledPower.clearSkyW(conditions),
            nearby.stream().map(Neighbour::power).toList())
        .areEnough();
  }

  private List<AnalysedDay> analyse(List<MarkedSpan> marks, @Nullable PathState start) {
    boolean proven = start != null || daylight.hasWorked();
    @Nullable MarkedSpan[] marked = MarkedSpan.at(marks, conditions.timesMs());
    List<DayEvidence> levels = DayLevels.of(conditions, daylight, yardstick.reference());
    List<LevelPath.Day> measured =
        IntStream.range(0, levels.size())
            .mapToObj(
                at -> {
                  OperatingConditions.Day day = conditions.days().get(at);
                  return new LevelPath.Day(
                      day.date(),
                      doubt(day) == null ? levels.get(at) : DayEvidence.NONE,
                      day.indexes().anyMatch(i -> marked[i] != null && marked[i].isHealthy()));
                })
            .toList();
    double[] peerShare = known.peerShares(filter);
    List<PathState> path = LevelPath.of(measured, yardstick, conditions.array(), start);
    double[] expectedW = new double[conditions.size()];
    double[] healthyW = new double[conditions.size()];
    double[] availableW = new double[conditions.size()];
    for (int at = 0; at < path.size(); at++) {
      OperatingConditions.Day day = conditions.days().get(at);
      PathState state = path.get(at);
      boolean judged = proven && doubt(day) == null;
      classify(
          day,
          judged ? named(state.faultClass()) : FaultClass.NOT_JUDGED,
          measured.get(at).evidence().weight() < SURE_FROM_WEIGHT ? UNSURE : SURE);
      if (judged) {
        daylight
            .outages(day)
            .forEach(
                i -> {
                  classes[i] = SampleClasses.withoutPower(filter, i);
                  confidence[i] = SURE;
                });
      }
      double level = Double.isNaN(state.soilingRatio()) ? 1 : state.soilingRatio();
      double shareLeft =
          state.faultClass().state().isFault()
              ? 1 - state.faultClass().lossShare(conditions.array())
              : peerShare[day.from()];
      IntToDoubleFunction unheldW = daylight.unheldW(day, level * shareLeft, known::heldW);
      for (int i = day.from(); i < day.to(); i++) {
        availableW[i] = unheldW.applyAsDouble(i);
        expectedW[i] = judged ? daylight.referenceW(i, level) : Double.NaN;
        healthyW[i] =
            daylight.isDead(i) || shareLeft == 0
                ? daylight.likelyW(i, level)
                : Math.max(0, powerW[i]) / shareLeft;
        FaultClass given = marked[i] == null ? FaultClass.NORMAL : marked[i].faultClass();
        if (given.isSized() && given.state().isFault() && !daylight.isDead(i)) {
          healthyW[i] = Math.max(0, powerW[i]) + given.lossShare(conditions.array()) * healthyW[i];
        }
      }
    }
    SampleClasses settled =
        Starts.named(
                filter,
                false,
                Snow.named(
                    filter,
                    i -> powerW[i] / expectedW[i],
                    false,
                    new SampleClasses(classes, confidence)))
            .settledBy(marked)
            .besidePeers(peerShare, i -> marked[i] != null);
    Set<LocalDate> doubted =
        conditions.days().stream()
            .filter(day -> doubt(day) != null)
            .map(OperatingConditions.Day::date)
            .collect(Collectors.toSet());
    DayFindings findings =
        known.laidOver(
            new DayFindings(conditions, settled, powerW, expectedW, healthyW, new double[0]),
            i -> availableW[i],
            i -> !doubted.contains(conditions.location().dateOf(conditions.timeMs(i))),
            marked);
    EnergySums sums =
        new EnergySums(
            filter,
            temperature,
            findings.powerW(),
            conditions.each(i -> filter.expectedW(i, 1)),
            conditions.each(filter::unclippedW),
            conditions.each(i -> 1));
    return IntStream.range(0, path.size())
        .mapToObj(
            at -> {
              OperatingConditions.Day day = conditions.days().get(at);
              List<Run> runs = findings.runs(day);
              return new AnalysedDay(
                  day.date(),
                  sums.energy(day),
                  sums.balance(day),
                  Availability.of(runs),
                  new Performance(day.date(), Double.NaN, Double.NaN, 0, Double.NaN),
                  doubt(day),
                  runs,
                  findings.hourCodes(day),
                  findings.trace(day),
                  proven ? path.get(at) : null,
                  DayShade.NONE,
                  known.culprits(day, findings));
            })
        .toList();
  }

  private FaultClass named(FaultClass decoded) {
    return decoded.isCountable(conditions.array())
        ? decoded
        : FaultClass.underperformance(decoded.lossShare(conditions.array()));
  }

  private @Nullable Doubt doubt(OperatingConditions.Day day) {
    Doubt doubt = filter.failedCheck(day.date()).map(Doubt::of).orElse(null);
    if (yardstick == Yardstick.ROUGH_SUN && doubt != null) {
      return doubt;
    }
    return daylight.isTiny(day) ? Doubt.POWER_TOO_SMALL : null;
  }

  private void classify(OperatingConditions.Day day, FaultClass ofDay, float sureness) {
    for (int i = day.from(); i < day.to(); i++) {
      boolean dark =
          conditions.sunUp(i) < 0 && !(powerW[i] > 0.03 * conditions.array().ratedPowerW());
      classes[i] = dark ? FaultClass.SLEEP : daylight.isWorking(i) ? ofDay : FaultClass.NOT_JUDGED;
      confidence[i] = dark ? 1 : classes[i].state().isJudged() ? sureness : 0;
    }
  }
}
