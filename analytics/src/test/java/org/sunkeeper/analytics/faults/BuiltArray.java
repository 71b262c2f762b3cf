package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sunkeeper.analytics.faults.controls.Controls;
import org.sunkeeper.analytics.faults.controls.PowerLimit;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.faults.simulation.SimulatedInverter;
import org.sunkeeper.analytics.faults.simulation.SimulatedSky;
import org.sunkeeper.analytics.faults.strings.StringCheck;
import org.sunkeeper.analytics.faults.strings.StringSurveyor;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Mounting;
import org.sunkeeper.analytics.plant.Plane;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Transposition;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.solar.SingleAxisTracker;

/** A simulated array's readings, and short ways to analyse them with some of its sensors. */
public record BuiltArray(
    PvPlant plant,
    LocalDate first,
    long[] timesMs,
    List<SimulatedSky.Weather> weather,
    List<SimulatedInverter.Sample> samples,
    LongFunction<SimulatedInverter.Injected> injected) {
  public static final PvArray FIXED = new PvArray(20, 16, 380, 25, 180, OptionalDouble.of(105_000));
  public static final PvArray TRACKER =
      new PvArray(20, 16, 380, 0, 180, OptionalDouble.of(105_000))
          .on(new Mounting(List.of(), new SingleAxisTracker(0, 180, 55, 0.35, true)));

  /** What an analysis is given beside the power. */
  public enum Sensor {
    POA,
    GHI,
    STRINGS,
    VOLTAGE,
    ANGLE,
    WIND,
    LIMIT
  }

  public static PvArray eastWest(double tilt) {
    return new PvArray(12, 8, 400, tilt, 90, OptionalDouble.of(33_000))
        .on(
            new Mounting(
                List.of(
                    new Mounting.Part(new Plane(tilt, 90), 4),
                    new Mounting.Part(new Plane(tilt, 270), 4)),
                null));
  }

  /** Every quarter of an hour. */
  public static BuiltArray of(
      PvArray array,
      SimulatedSky sky,
      LocalDate first,
      int days,
      LongFunction<SimulatedInverter.Injected> injected) {
    long[] timesMs =
        LongStream.range(0, 96L * days)
            .map(step -> sky.location().startOf(first).toEpochMilli() + step * 900_000)
            .toArray();
    List<SimulatedSky.Weather> weather = Arrays.stream(timesMs).mapToObj(sky::at).toList();
    SimulatedInverter inverter = new SimulatedInverter(array, 100 * sky.seed() + sky.spot());
    return new BuiltArray(
        new PvPlant(array, sky.location(), true),
        first,
        timesMs,
        weather,
        weather.stream().map(one -> inverter.at(one, injected.apply(one.timeMs()))).toList(),
        injected);
  }

  /** From the start of one day up to that of another. */
  public static LongFunction<SimulatedInverter.Injected> between(
      Location location, LocalDate from, LocalDate to, SimulatedInverter.Injected what) {
    return timeMs ->
        timeMs >= location.startOf(from).toEpochMilli()
                && timeMs < location.startOf(to).toEpochMilli()
            ? what
            : SimulatedInverter.Injected.NOTHING;
  }

  public static SimulatedInverter.Injected strings(IntToDoubleFunction share) {
    return new SimulatedInverter.Injected(share, Double.NaN, 1);
  }

  public static SimulatedInverter.Injected stalled(double angleDeg) {
    return new SimulatedInverter.Injected(string -> 1, angleDeg, 1);
  }

  public static SimulatedInverter.Injected limited(double share) {
    return new SimulatedInverter.Injected(string -> 1, Double.NaN, share);
  }

  public Series read(ToDoubleFunction<SimulatedInverter.Sample> sensor) {
    return new Series(timesMs, samples.stream().mapToDouble(sensor).toArray());
  }

  public Series sky(ToDoubleFunction<SimulatedSky.Weather> sensor) {
    return new Series(timesMs, weather.stream().mapToDouble(sensor).toArray());
  }

  public Series limitShare() {
    return new Series(
        timesMs,
        Arrays.stream(timesMs)
            .mapToDouble(timeMs -> injected.apply(timeMs).limitShare())
            .toArray());
  }

  /** As its sensors would have read it, had they gone wrong. */
  public BuiltArray misread(UnaryOperator<SimulatedInverter.Sample> error, long fromMs) {
    return new BuiltArray(
        plant,
        first,
        timesMs,
        weather,
        IntStream.range(0, timesMs.length)
            .mapToObj(i -> timesMs[i] < fromMs ? samples.get(i) : error.apply(samples.get(i)))
            .toList(),
        injected);
  }

  public double curtailedKwh() {
    return IntStream.range(0, timesMs.length)
            .filter(i -> injected.apply(timesMs[i]).limitShare() < 1)
            .mapToDouble(i -> samples.get(i).unheldW() - samples.get(i).acW())
            .sum()
        / 4000;
  }

  PvSamples aligned(Set<Sensor> sensors) {
    Series lightWm2 =
        sensors.contains(Sensor.POA)
            ? read(SimulatedInverter.Sample::poaWm2)
            : sensors.contains(Sensor.GHI)
                ? Transposition.fromGhi(
                    sky(SimulatedSky.Weather::ghiWm2),
                    Series.EMPTY,
                    plant.location(),
                    plant.array().facing())
                : Series.EMPTY;
    return PvSamples.align(
        read(SimulatedInverter.Sample::acW),
        lightWm2,
        sensors.contains(Sensor.POA) ? read(SimulatedInverter.Sample::moduleC) : Series.EMPTY,
        Series.EMPTY,
        sensors.contains(Sensor.VOLTAGE) ? read(SimulatedInverter.Sample::voltageV) : Series.EMPTY);
  }

  private Witnesses witnesses(PvSamples aligned, Set<Sensor> sensors) {
    Controls controls =
        new Controls(
            Arrays.stream(timesMs)
                .filter(timeMs -> sensors.contains(Sensor.LIMIT))
                .boxed()
                .flatMap(
                    timeMs ->
                        PowerLimit.asShare(
                            timeMs,
                            timeMs + 900_000,
                            injected.apply(timeMs).limitShare(),
                            plant.array())
                            .stream())
                .toList(),
            sensors.contains(Sensor.WIND) ? sky(SimulatedSky.Weather::windMPerS) : Series.EMPTY,
            sensors.contains(Sensor.ANGLE)
                ? Map.of("angle", read(SimulatedInverter.Sample::angleDeg))
                : Map.of());
    List<DaySurvey> surveys = aligned.surveys(plant, controls);
    List<StringSurveyor.Measured> strings =
        IntStream.range(0, sensors.contains(Sensor.STRINGS) ? plant.array().strings() : 0)
            .mapToObj(
                at ->
                    new StringSurveyor.Measured(
                        "i" + (at + 1), "", read(sample -> sample.stringsA()[at])))
            .toList();
    return Witnesses.of(plant.shapeOf(surveys), surveys, List.of(), List.of())
        .with(
            new StringCheck(aligned.stringDays(plant, controls, strings), plant.array().strings()),
            controls);
  }

  /** All days at once, by its nameplate. */
  List<AnalysedDay> analysed(Sensor... given) {
    Set<Sensor> sensors = Set.of(given);
    PvSamples aligned = aligned(sensors);
    Witnesses witnesses = witnesses(aligned, sensors);
    return sensors.contains(Sensor.POA)
        ? FaultAnalysis.of(FaultModel.ofNameplate(plant), aligned, witnesses, List.of(), null)
        : RoughAnalysis.of(
            plant,
            aligned,
            witnesses,
            sensors.contains(Sensor.GHI) ? Yardstick.ROUGH_SUN : Yardstick.CLEAR_SKY,
            List.of(),
            List.of(),
            null);
  }

  List<AnalysedDay> among(List<BuiltArray> nearby) {
    PvSamples aligned = aligned(Set.of());
    List<Neighbour> neighbours =
        nearby.stream()
            .map(one -> new Neighbour(one.plant, one.read(SimulatedInverter.Sample::acW)))
            .toList();
    return RoughAnalysis.of(
        plant,
        aligned,
        witnesses(aligned, Set.of()),
        RoughAnalysis.sharesWeather(plant, aligned, neighbours)
            ? Yardstick.NEARBY_SITES
            : Yardstick.CLEAR_SKY,
        neighbours,
        List.of(),
        null);
  }

  static double lostKwh(List<AnalysedDay> days, State state) {
    return days.stream()
        .flatMap(day -> day.runs().stream())
        .filter(run -> run.faultClass().state() == state)
        .mapToDouble(Run::lostKwh)
        .sum();
  }
}
