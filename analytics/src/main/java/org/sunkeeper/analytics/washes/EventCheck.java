package org.sunkeeper.analytics.washes;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.sunkeeper.analytics.models.Forest;

/**
 * A second forest, which judges a whole event by its course. The paper's threshold suits balanced
 * classes, and would call dozens of washes on a real day.
 *
 * @param threshold with a thermometer, and the other without: each holds false calls to the budget
 */
record EventCheck(Forest forest, double threshold, double electricalThreshold) {

  double threshold(Candidate candidate) {
    return candidate.hasTemperature() ? threshold : electricalThreshold;
  }

  void write(DataOutputStream out) throws IOException {
    forest.write(out);
    out.writeDouble(threshold);
    out.writeDouble(electricalThreshold);
  }

  static EventCheck read(DataInputStream in) throws IOException {
    return new EventCheck(Forest.read(in), in.readDouble(), in.readDouble());
  }
}
