package org.sunkeeper.analytics.washes;

import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.plant.Location;

/** A simulated day as its logger recorded it, and the washes that it holds. */
public record SimulatedDay(
    long seed, Location location, double ratedW, Signals signals, List<SimulatedWash> washes) {

  public List<Stretch> stretches(int stepSeconds) {
    return Stretch.of(signals, location, ratedW, stepSeconds);
  }

  public SimulatedDay withoutTemperature() {
    return new SimulatedDay(seed, location, ratedW, signals.withoutTemperature(), washes);
  }

  /** The wash that a call at this time counts as finding. */
  public Optional<SimulatedWash> washNear(long timeMs) {
    return washes.stream()
        .filter(wash -> Math.abs(wash.startMs() - timeMs) <= Wash.SAME_WITHIN_MS)
        .findFirst();
  }
}
