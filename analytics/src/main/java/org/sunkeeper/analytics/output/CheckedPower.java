package org.sunkeeper.analytics.output;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.quality.SensorDoubt;
import org.sunkeeper.analytics.quality.Signs;
import org.sunkeeper.analytics.readings.Amounts;
import org.sunkeeper.analytics.readings.Series;

/** A power sensor's readings without those that cannot be true, and why they cannot. */
record CheckedPower(Series powerW, List<SensorDoubt> doubts) {
  /** A wrong rating is off by less than this, and a wrong unit by more. */
  private static final double UNIT_FROM = 15;

  private static final double MOST_SHARE_OF_RATING = 2;
  private static final int FEWEST_READINGS = 3;

  static CheckedPower of(
      OutputSensor.Power sensor, Series lightWm2, double ratedW, Location location) {
    Series power = sensor.powerW().map(watts -> watts);
    double[] values = power.values();
    List<SensorDoubt> doubts = new ArrayList<>();
    Wraps wraps = new Wraps(sensor.powerW(), lightWm2, ratedW);
    if (sensor.wrapsAtW() > 0) {
      wraps
          .of(sensor.wrapsAtW())
          .forEach(
              wrap ->
                  IntStream.range(wrap.from(), wrap.to()).forEach(i -> values[i] += wrap.rangeW()));
    } else if (sensor.source() != Source.DC_PRODUCT) {
      for (Wraps.Wrap wrap : wraps.suspected()) {
        doubts.add(
            new SensorDoubt(
                "",
                SensorDoubt.Kind.WRAPS,
                power.timesMs()[wrap.from()],
                power.timesMs()[wrap.to() - 1],
                wrap.rangeW()));
      }
      blank(power, doubts);
    }
    doubts.addAll(tooLarge(power, ratedW, location));
    blank(power, doubts);
    blankSpikes(values, ratedW);
    doubts.addAll(Signs.reversed(signed(power), ratedW, location));
    blank(power, doubts);
    return new CheckedPower(power, doubts.stream().map(doubt -> doubt.of(sensor.key())).toList());
  }

  static void blank(Series power, List<SensorDoubt> doubts) {
    doubts.forEach(
        doubt ->
            Arrays.fill(
                power.values(),
                power.indexFrom(doubt.fromMs()),
                power.indexFrom(doubt.toMs() + 1),
                Double.NaN));
  }

  private static Amounts signed(Series power) {
    if (Arrays.stream(power.values()).noneMatch(watts -> watts < 0)) {
      return Amounts.NONE;
    }
    Amounts given = Amounts.ofPower(power);
    Amounts drawn = Amounts.ofPower(power.map(watts -> -watts));
    return new Amounts(
        given.startsMs(),
        given.endsMs(),
        IntStream.range(0, given.size()).mapToDouble(i -> given.wh()[i] - drawn.wh()[i]).toArray());
  }

  /** The days on which it mostly reads what only a wrong unit explains. */
  private static List<SensorDoubt> tooLarge(Series power, double ratedW, Location location) {
    List<SensorDoubt> doubts = new ArrayList<>();
    List<LocalDate> dates =
        IntStream.range(0, power.size())
            .filter(i -> power.values()[i] > UNIT_FROM * ratedW)
            .mapToObj(i -> location.dateOf(power.timesMs()[i]))
            .distinct()
            .toList();
    for (LocalDate date : dates) {
      Series day =
          power.between(
              location.startOf(date).toEpochMilli(),
              location.startOf(date.plusDays(1)).toEpochMilli());
      double[] large =
          Arrays.stream(day.values()).filter(watts -> watts > UNIT_FROM * ratedW).toArray();
      long producing = Arrays.stream(day.values()).filter(watts -> watts > 0.05 * ratedW).count();
      if (Arrays.stream(large).distinct().count() >= FEWEST_READINGS
          && large.length >= producing / 4) {
        doubts.add(
            new SensorDoubt(
                "",
                SensorDoubt.Kind.VALUES_TOO_LARGE,
                day.timesMs()[0],
                day.timesMs()[day.size() - 1],
                0));
      }
    }
    return doubts;
  }

  /** Energy must not vanish because a rating was typed too small, so its usual peak counts too. */
  private static void blankSpikes(double[] powerW, double ratedW) {
    if (Arrays.stream(powerW).anyMatch(watts -> Math.abs(watts) > MOST_SHARE_OF_RATING * ratedW)) {
      double usualW =
          Quantiles.of(
              Arrays.stream(powerW).map(Math::abs).filter(watts -> watts > 0).toArray(), 0.75);
      double mostW = MOST_SHARE_OF_RATING * (usualW > ratedW ? 2 * usualW : ratedW);
      Arrays.setAll(powerW, i -> Math.abs(powerW[i]) <= mostW ? powerW[i] : Double.NaN);
    }
  }
}
