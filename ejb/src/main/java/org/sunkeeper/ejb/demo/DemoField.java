package org.sunkeeper.ejb.demo;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.trough.Calibration;
import org.sunkeeper.analytics.trough.FieldSimulator;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.analytics.trough.LoopModel;
import org.sunkeeper.analytics.trough.SimulatedOperation;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.ejb.trough.LoopDesign;

/** The demo's trough field: the paper's ten loops, simulated under their controller. */
final class DemoField {
  static final String KEY = "troughs";

  private static final Location LOCATION = new Location(37.09, -2.36, ZoneId.of("Europe/Madrid"));

  /** All were washed this long before the first start, and have the paper's reflectivities now. */
  private static final int HISTORY_DAYS = 17;

  private static final List<Double> REFLECTIVITIES = FieldSimulator.PAPER_CASES.get(0);
  private static final double CLEAN_REFLECTIVITY = 0.8;
  private static final int LEAKING_LOOP = 9;
  private static final int LEAKS_FROM_DAY = -3;
  private static final int CLOUDY_EVERY_DAYS = 3;
  private static final double THERMOMETER_NOISE_C = 0.1;

  private DemoField() {}

  static List<String> loopKeys() {
    return IntStream.rangeClosed(1, REFLECTIVITIES.size())
        .mapToObj(number -> "loop-" + number)
        .toList();
  }

  static JsonObject document() {
    JsonArrayBuilder loops = JSON.createArrayBuilder();
    JsonArrayBuilder sensors =
        JSON.createArrayBuilder()
            .add(DemoSite.sensor("inlet", Quantity.INLET_TEMPERATURE, "C"))
            .add(DemoSite.sensor("dni", Quantity.DNI, "W/m2"))
            .add(DemoSite.sensor("air", Quantity.AIR_TEMPERATURE, "C"));
    for (String key : loopKeys()) {
      loops.add(
          JSON.createObjectBuilder()
              .add("key", key)
              .add("name", key.replace("loop-", "Loop "))
              .add("type", LoopDesign.TYPE)
              .add("preset", "ACUREX")
              .add(Surface.COST, 30));
      sensors.add(
          DemoSite.sensor(key + "-outlet", Quantity.OUTLET_TEMPERATURE, "C")
              .add("installation", key));
      sensors.add(
          DemoSite.sensor(key + "-flow", Quantity.VOLUME_FLOW, "l/s").add("installation", key));
    }
    return DemoSite.heading("Tabernas troughs", LOCATION, 0.08)
        .add("installations", loops)
        .add("sensors", sensors)
        .build();
  }

  /**
   * Hands over each sensor's readings after the newest one, a day at a time.
   *
   * @param washes for each loop, when its orders were done
   */
  static void simulate(
      Instant firstStart,
      Optional<Instant> newest,
      Instant now,
      List<List<Instant>> washes,
      BiConsumer<String, Series> logger) {
    LocalDate origin = LOCATION.dateOf(firstStart.toEpochMilli());
    long fromMs =
        newest
            .map(time -> time.plusMillis(1))
            .orElse(LOCATION.startOf(origin.minusDays(HISTORY_DAYS)))
            .toEpochMilli();
    long nowMs = now.toEpochMilli();
    new Days(LOCATION.dateOf(fromMs), LOCATION.dateOf(nowMs))
        .dates()
        .forEach(
            date -> {
              List<Calibration> truths =
                  IntStream.range(0, washes.size())
                      .mapToObj(loop -> truth(loop, origin, date, washes.get(loop)))
                      .toList();
              day(date, truths)
                  .forEach((key, series) -> logger.accept(key, series.between(fromMs, nowMs)));
            });
  }

  private static Calibration truth(
      int loop, LocalDate origin, LocalDate date, List<Instant> washes) {
    LocalDate washed =
        washes.stream()
            .map(time -> LOCATION.dateOf(time.toEpochMilli()))
            .filter(date::isAfter)
            .max(Comparator.naturalOrder())
            .orElse(origin.minusDays(HISTORY_DAYS));
    double soiled = Math.min(1, (double) ChronoUnit.DAYS.between(washed, date) / HISTORY_DAYS);
    boolean leaks = loop + 1 == LEAKING_LOOP && !date.isBefore(origin.plusDays(LEAKS_FROM_DAY));
    return FieldSimulator.acurex(
        CLEAN_REFLECTIVITY - soiled * (CLEAN_REFLECTIVITY - REFLECTIVITIES.get(loop)),
        leaks ? 3 : 1);
  }

  private static Map<String, Series> day(LocalDate date, List<Calibration> truths) {
    long seed = date.toEpochDay();
    SimulatedOperation day =
        SimulatedOperation.of(
            LOCATION,
            date,
            truths,
            (loop, truth) -> LoopModel.coarse(loop, truth, 3),
            seed % CLOUDY_EVERY_DAYS == 0,
            seed);
    long[] timesMs = day.moments().stream().mapToLong(FieldSimulator.Moment::timeMs).toArray();
    Function<ToDoubleFunction<FieldSimulator.Moment>, Series> column =
        value -> new Series(timesMs, day.moments().stream().mapToDouble(value).toArray());
    SplittableRandom random = new SplittableRandom(seed);
    DoubleUnaryOperator noisy = celsius -> random.nextGaussian(celsius, THERMOMETER_NOISE_C);
    Map<String, Series> readings = new HashMap<>();
    readings.put("inlet", column.apply(FieldSimulator.Moment::inletC).map(noisy));
    readings.put("dni", column.apply(FieldSimulator.Moment::dniWM2));
    readings.put("air", column.apply(FieldSimulator.Moment::airC));
    for (int loop = 0; loop < truths.size(); loop++) {
      double[] outletC =
          Arrays.stream(day.segmentsC()[loop])
              .mapToDouble(segments -> segments[Loop.SEGMENTS - 1])
              .toArray();
      readings.put(loopKeys().get(loop) + "-outlet", new Series(timesMs, outletC).map(noisy));
      readings.put(loopKeys().get(loop) + "-flow", column.apply(FieldSimulator.Moment::flowLS));
    }
    return readings;
  }
}
