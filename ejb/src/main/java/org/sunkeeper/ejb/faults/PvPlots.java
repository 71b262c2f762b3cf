package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.kinds.Plottable;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** An array's findings, for the chart explorer. */
@ApplicationScoped
public class PvPlots {
  private static final Bundle TEXTS = Bundle.beside(PvPlots.class);

  static final List<Plottable> ALL =
      List.of(
          plottable("power", "kW", false),
          plottable("expected", "kW", false),
          plottable("energy", "kWh", true),
          plottable("expected-energy", "kWh", true),
          plottable("curtailed", "kWh", true),
          plottable("ratio", "%", true));

  @Inject PvDays days;
  @Inject FaultEpisodes episodes;

  private static Plottable plottable(String name, String unit, boolean daily) {
    return new Plottable(name, TEXTS.text("plot." + name), unit, daily);
  }

  Series of(Installation array, String name, TimeSpan span) {
    Location location = array.site().location();
    Days dates = span.days(location.zone());
    Function<PvDays.Figure, Series> daily =
        figure -> Plottable.byDay(days.figures(array, dates, figure), location);
    boolean sampled = dates.count() <= Plottable.LONGEST_SAMPLED_DAYS;
    return switch (name) {
      case "power" ->
          (sampled
                  ? samples(days.traces(array, dates), Trace::measuredW)
                  : daily.apply(PvDays.Figure.PEAK_W))
              .map(watts -> watts / 1000);
      case "expected" ->
          (sampled
                  ? samples(days.traces(array, dates), Trace::expectedW)
                  : daily.apply(PvDays.Figure.EXPECTED_PEAK_W))
              .map(watts -> watts / 1000);
      case "energy" -> daily.apply(PvDays.Figure.ENERGY_KWH);
      case "expected-energy" -> daily.apply(PvDays.Figure.EXPECTED_KWH);
      case "curtailed" -> daily.apply(PvDays.Figure.CURTAILED_KWH);
      case "ratio" -> daily.apply(PvDays.Figure.PERFORMANCE_RATIO).map(ratio -> 100 * ratio);
      default -> Series.EMPTY;
    };
  }

  static Series samples(List<Trace> traces, Function<Trace, float[]> column) {
    return Series.concat(
        traces.stream()
            .map(
                trace -> {
                  float[] values = column.apply(trace);
                  return new Series(
                      trace.timesMs(),
                      IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray());
                })
            .toList());
  }

  /**
   * Its power against expected, what the loss was traced to beside a sound one of its kind, and the
   * inverter's own word.
   */
  List<String> evidence(Installation array, TimeSpan span) {
    List<Sensor> named =
        episodes.overlapping(array, span.from(), span.to()).stream()
            .flatMap(episode -> episode.culprits().stream())
            .flatMap(one -> array.site().sensor(one.sensor()).stream())
            .distinct()
            .toList();
    Stream<Sensor> peer =
        named.stream()
            .limit(1)
            .flatMap(
                first ->
                    first.wiring().isString()
                        ? array.strings().stream()
                        : array.sensors(first.quantity()).stream())
            .filter(one -> !named.contains(one))
            .limit(1);
    Stream<Sensor> others =
        Stream.of(
                Quantity.POWER_LIMIT,
                Quantity.STATUS_CODE,
                Quantity.AC_VOLTAGE,
                Quantity.DC_VOLTAGE)
            .flatMap(quantity -> array.sensors(quantity).stream().limit(1))
            .filter(one -> named.isEmpty());
    return Stream.concat(
            Stream.of(array.key() + ":power", array.key() + ":expected"),
            Stream.of(named.stream().limit(3), peer, others).flatMap(some -> some).map(Sensor::key))
        .toList();
  }
}
