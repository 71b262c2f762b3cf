package org.sunkeeper.ejb.faults;

import java.util.Optional;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.plant.SensorHabits;
import org.sunkeeper.analytics.quality.SensorDoubt;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.kinds.SensorMend;
import org.sunkeeper.persistence.plant.Sensor;

/** What is said of a doubted sensor of output, and what would mend it. */
final class DoubtWords {
  private static final Bundle TEXTS = Bundle.beside(DoubtWords.class);
  private static final double UNIT_STEP = 1000;

  private DoubtWords() {}

  /** One that is a thousand times another has the wrong unit. */
  private static SensorDoubt.Kind kindOf(SensorDoubt doubt) {
    double steps = Math.log(doubt.figure()) / Math.log(UNIT_STEP);
    return doubt.kind() != SensorDoubt.Kind.DISAGREES || !(Math.abs(Math.abs(steps) - 1) < 0.05)
        ? doubt.kind()
        : steps > 0 ? SensorDoubt.Kind.VALUES_TOO_LARGE : SensorDoubt.Kind.VALUES_TOO_SMALL;
  }

  static String headline(SensorDoubt doubt, Sensor sensor) {
    return TEXTS.text(
        "doubt." + kindOf(doubt),
        sensor.unit().symbol(),
        Figures.percent(doubt.figure()),
        Figures.energy(Math.abs(doubt.figure()) / 1000),
        Figures.power(doubt.figure()));
  }

  static String advice(SensorDoubt doubt, Sensor sensor) {
    return mend(doubt, sensor)
        .map(mend -> TEXTS.text("advice.mend", TEXTS.text("advice." + kindOf(doubt)), mend.words()))
        .orElseGet(() -> TEXTS.text("advice." + kindOf(doubt)));
  }

  static Optional<SensorMend> mend(SensorDoubt doubt, Sensor sensor) {
    SensorHabits habits = sensor.habits();
    return switch (kindOf(doubt)) {
      case VALUES_TOO_LARGE -> Optional.of(scaled(sensor, 1 / UNIT_STEP));
      case VALUES_TOO_SMALL -> Optional.of(scaled(sensor, UNIT_STEP));
      case REVERSED ->
          Optional.of(
              new SensorMend(
                  sensor.unit(),
                  new SensorHabits(-habits.factor(), habits.sends(), habits.wrapsAt()),
                  TEXTS.text("mend.sign", -habits.factor())));
      case WRAPS ->
          Optional.of(
              new SensorMend(
                  sensor.unit(),
                  new SensorHabits(
                      habits.factor(),
                      habits.sends(),
                      doubt.figure() / Math.abs(sensor.conversion().factor())),
                  TEXTS.text("mend.wrap", Figures.power(doubt.figure()))));
      case ABOVE_RATING,
          FALSE_ZEROS,
          DISAGREES,
          DC_DRIFTS,
          MISREADS_LIGHT,
          MISSES_CURRENT,
          ANGLE_STUCK,
          AC_FALLS_SHORT,
          COUNTER_ASTRAY,
          COUNTER_BREAK ->
          Optional.empty();
    };
  }

  /** By another unit if there is one, and else by its factor. */
  private static SensorMend scaled(Sensor sensor, double by) {
    SensorHabits habits = sensor.habits();
    return sensor.quantity().units().stream()
        .filter(unit -> Math.abs(unit.factor() / sensor.unit().factor() / by - 1) < 1e-9)
        .findFirst()
        .map(unit -> new SensorMend(unit, habits, TEXTS.text("mend.unit", unit.symbol())))
        .orElseGet(
            () ->
                new SensorMend(
                    sensor.unit(),
                    new SensorHabits(habits.factor() * by, habits.sends(), habits.wrapsAt()),
                    TEXTS.text("mend.factor", habits.factor() * by)));
  }

  static String source(Source source) {
    return TEXTS.text("source." + source);
  }
}
