package org.sunkeeper.analytics.faults.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.PvSimulator;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.faults.controls.Controls;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;

class LightCheckTest {
  private static final Location PLACE = new Location(37.39, -5.98, ZoneId.of("Europe/Madrid"));
  private static final PvPlant PLANT =
      new PvPlant(new PvArray(20, 6, 410, 25, 165, OptionalDouble.empty()), PLACE, false);
  private static final LocalDate SINCE = LocalDate.of(2026, 12, 19);

  private static boolean waits(double powerShare, double lightShare) {
    long sinceMs = PLACE.startOf(SINCE).toEpochMilli();
    PvSamples samples =
        Simulated.scaled(
            new PvSimulator(PLANT, 0.15, "warehouse".hashCode())
                .simulate(
                    PLACE.startOf(SINCE.minusDays(110)),
                    PLACE.startOf(SINCE.plusDays(3)),
                    Duration.ofMinutes(15)),
            sinceMs,
            Long.MAX_VALUE,
            powerShare);
    double[] light = samples.irradianceWm2().clone();
    Arrays.setAll(light, i -> light[i] * (samples.timesMs()[i] < sinceMs ? 1 : lightShare));
    return new LightCheck(samples.withIrradiance(light).surveys(PLANT, Controls.NONE), List.of())
        .mayReadHighSince(SINCE);
  }

  @Test
  void clearWinterDaysClearTheSensorThoughTheyAreDimmerThanSummers() {
    assertThat(waits(0.67, 1)).isFalse();
    assertThat(waits(1, 1.5)).isTrue();
  }
}
