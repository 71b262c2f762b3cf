package org.sunkeeper.persistence.readings;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.io.Serializable;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Series;

/** One sensor's UTC day. Steps between readings repeat, so PostgreSQL compresses them well. */
@Entity
public class ReadingDay {
  static final long DAY_MS = Duration.ofDays(1).toMillis();

  @EmbeddedId private Key key;
  private int[] stepsMs;
  private double[] readings;

  @Embeddable
  public record Key(long sensorId, LocalDate day) implements Serializable {}

  protected ReadingDay() {}

  ReadingDay(Key key, int[] stepsMs, double[] readings) {
    this.key = key;
    this.stepsMs = stepsMs;
    this.readings = readings;
  }

  /** The UTC day of a time, counted from 1970. */
  static long dayOf(long timeMs) {
    return Math.floorDiv(timeMs, DAY_MS);
  }

  static List<Long> daysOf(Series values) {
    return Arrays.stream(values.timesMs()).map(ReadingDay::dayOf).distinct().boxed().toList();
  }

  static ReadingDay of(Key key, Series day) {
    int[] stepsMs = new int[day.size()];
    long previousMs = key.day.toEpochDay() * DAY_MS;
    for (int i = 0; i < stepsMs.length; i++) {
      stepsMs[i] = Math.toIntExact(day.timesMs()[i] - previousMs);
      previousMs = day.timesMs()[i];
    }
    return new ReadingDay(key, stepsMs, day.values());
  }

  void addTo(Arrivals values) {
    long timeMs = key.day.toEpochDay() * DAY_MS;
    for (int i = 0; i < stepsMs.length; i++) {
      timeMs += stepsMs[i];
      values.add(timeMs, readings[i], 0);
    }
  }

  Key key() {
    return key;
  }

  int[] stepsMs() {
    return stepsMs;
  }

  double[] readings() {
    return readings;
  }
}
