package org.sunkeeper.analytics.faults;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;

/** A simulated array of ten modules, and short ways to spoil and analyse its samples. */
public final class Simulated {
  public static final Location MADRID = new Location(40.4, -3.7, ZoneId.of("Europe/Madrid"));
  public static final PvPlant PLANT = plant(10, 1, OptionalDouble.empty());
  public static final LocalDate FIRST_DAY = LocalDate.of(2024, 4, 1);

  private Simulated() {}

  public static PvPlant plant(int modulesPerString, int strings, OptionalDouble limitW) {
    return new PvPlant(new PvArray(modulesPerString, strings, 300, 30, 180, limitW), MADRID, false);
  }

  /** A time on the site's clock, so many days after the first. */
  public static long at(int day, double hour) {
    return FIRST_DAY
        .plusDays(day)
        .atStartOfDay()
        .plusSeconds(Math.round(hour * 3600))
        .atZone(MADRID.zone())
        .toInstant()
        .toEpochMilli();
  }

  public static PvSamples healthy(PvPlant plant, int days, Duration step) {
    return new PvSimulator(plant, 0.1, 7)
        .simulate(Instant.ofEpochMilli(at(0, 0)), Instant.ofEpochMilli(at(days, 0)), step);
  }

  public static PvSamples healthy(int days) {
    return healthy(PLANT, days, Duration.ofMinutes(15));
  }

  public static PvSamples scaled(PvSamples samples, long fromMs, long toMs, double share) {
    return scaled(samples, timeMs -> timeMs >= fromMs && timeMs < toMs ? share : 1);
  }

  public static PvSamples scaled(PvSamples samples, LongToDoubleFunction share) {
    double[] powerW = new double[samples.size()];
    Arrays.setAll(powerW, i -> samples.powerW()[i] * share.applyAsDouble(samples.timesMs()[i]));
    return samples.withPower(powerW);
  }

  static List<AnalysedDay> analyse(FaultModel model, PvSamples samples, MarkedSpan... marks) {
    return FaultAnalysis.of(model, samples, List.of(marks), null);
  }

  static List<Run> episodes(FaultModel model, PvSamples samples, MarkedSpan... marks) {
    return episodes(analyse(model, samples, marks));
  }

  static List<Run> episodes(List<AnalysedDay> days) {
    List<Run> runs = days.stream().flatMap(day -> day.runs().stream()).toList();
    return Episodes.of(runs).stream().map(Episodes.Episode::run).toList();
  }

  public static FaultClass[] classes(FaultModel model, PvSamples samples) {
    return analyse(model, samples).stream()
        .flatMapToInt(day -> Arrays.stream(day.trace().classCodes()))
        .mapToObj(FaultClass::ofCode)
        .toArray(FaultClass[]::new);
  }
}
