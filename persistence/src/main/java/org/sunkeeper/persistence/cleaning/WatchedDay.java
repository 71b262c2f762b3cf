package org.sunkeeper.persistence.cleaning;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.washes.Strategy;
import org.sunkeeper.analytics.washes.Wash;
import org.sunkeeper.persistence.plant.DayKey;

/** A day whose signals were searched for washes, and what was found. */
@Entity
public class WatchedDay {
  @EmbeddedId private DayKey key;

  @Enumerated(EnumType.STRING)
  private Strategy strategy;

  private boolean thermometer;
  private long[] timesMs;
  private double[] confidences;

  protected WatchedDay() {}

  public WatchedDay(DayKey key, Strategy strategy, boolean thermometer, List<Wash> washes) {
    this.key = key;
    this.strategy = strategy;
    this.thermometer = thermometer;
    timesMs = washes.stream().mapToLong(Wash::timeMs).toArray();
    confidences = washes.stream().mapToDouble(Wash::confidence).toArray();
  }

  public LocalDate date() {
    return key.day();
  }

  public Strategy strategy() {
    return strategy;
  }

  public boolean thermometer() {
    return thermometer;
  }

  /** Whether most washes would have shown, so that seeing none says something. */
  public boolean isSharp() {
    return thermometer && strategy != Strategy.LOW_ENERGY;
  }

  public Stream<Wash> washes() {
    return IntStream.range(0, timesMs.length).mapToObj(i -> new Wash(timesMs[i], confidences[i]));
  }
}
