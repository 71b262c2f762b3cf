package org.sunkeeper.analytics.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.plant.SunDirection;

class SingleAxisTrackerTest {
  /**
   * The rotation, the angle of incidence and the tilt are those of pvlib 0.16.1's
   * tracking.singleaxis.
   */
  @ParameterizedTest
  @CsvSource({
    "30, 100, 0, 180, 60, 0.35, true, -29.622, 4.981, 29.622",
    "75, 80, 0, 180, 60, 0.35, true, -33.379, 42.313, 33.379",
    "75, 80, 0, 180, 60, 0.35, false, -60.000, 17.595, 60.000",
    "82, 275, 0, 180, 50, 0.45, true, 10.055, 71.985, 10.055",
    "55, 240, 0, 180, 45, 0.35, true, 45.000, 24.878, 45.000",
    "50, 130, 20, 180, 60, 0.35, true, -37.224, 14.056, 41.561",
    "78, 250, 10, 170, 55, 0.4, true, 22.541, 54.153, 24.553",
    "40, 300, 0, 0, 60, 0.35, true, -36.005, 18.747, 36.005",
    "70, 60, 15, 0, 60, 0.5, true, 47.135, 25.319, 48.921",
    "60, 150, 0, 90, 60, 0.35, true, 56.310, 25.659, 56.310"
  })
  void itTurnsAsPvlibDoes(ArgumentsAccessor row) {
    SunDirection sun = SunDirection.towards(row.getDouble(0), row.getDouble(1));
    SingleAxisTracker tracker =
        new SingleAxisTracker(
            row.getDouble(2),
            row.getDouble(3),
            row.getDouble(4),
            row.getDouble(5),
            row.getBoolean(6));
    double rotation = tracker.rotation(sun.east(), sun.north(), sun.up());
    double[] normal = tracker.normal(rotation);
    assertThat(
            new double[] {
              rotation,
              Math.toDegrees(
                  Math.acos(sun.cosineTo(new SunDirection(normal[0], normal[1], normal[2])))),
              Math.toDegrees(Math.acos(normal[2]))
            })
        .containsExactly(
            new double[] {row.getDouble(7), row.getDouble(8), row.getDouble(9)}, within(0.001));
  }
}
