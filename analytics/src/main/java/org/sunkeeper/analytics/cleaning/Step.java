package org.sunkeeper.analytics.cleaning;

import java.time.LocalDate;
import org.sunkeeper.analytics.readings.Days;

/**
 * A change of level overnight, or across days that could not be measured.
 *
 * @param days from the last measured day before it to the first after it
 */
record Step(Days days, double before, double after, double error) {

  static Step between(Levels levels, SoilingInterval earlier, SoilingInterval later) {
    long last = levels.days[earlier.to() - 1];
    long first = levels.days[later.from()];
    // Nothing is assumed of a gap, so only what is seen to have risen across it counts.
    return new Step(
        new Days(LocalDate.ofEpochDay(last), LocalDate.ofEpochDay(first)),
        earlier.at(last + 0.5),
        later.at(first - 0.5),
        Math.hypot(earlier.errorAt(last + 0.5), later.errorAt(first - 0.5)));
  }

  double size() {
    return after - before;
  }

  boolean risesBy(double least, double deviations) {
    return size() >= Math.max(least, deviations * error);
  }
}
