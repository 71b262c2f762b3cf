package org.sunkeeper.analytics.faults.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Facing;
import org.sunkeeper.analytics.plant.Mounting;
import org.sunkeeper.analytics.plant.Plane;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.solar.SingleAxisTracker;

/** A fault that gives a clear day another course. */
@Internal
public sealed interface ShapeFault {
  /** How the modules that still work are facing. */
  Facing facing();

  /** Its angle is positive towards the west. */
  record Stall(double angleDeg, Facing facing) implements ShapeFault {}

  /** Some of a plane's strings are out. Half of its only string may be too. */
  record PlaneLoss(Plane plane, double strings, Facing facing) implements ShapeFault {}

  /** All that are looked for in an array. One fixed plane has none. */
  static List<ShapeFault> possibleAt(PvArray array) {
    List<ShapeFault> all = new ArrayList<>();
    SingleAxisTracker tracker = array.mounting().tracker();
    if (tracker != null) {
      int steps = (int) Math.round(tracker.maxAngle() / 5);
      IntStream.rangeClosed(-steps, steps)
          .forEach(step -> all.add(new Stall(5 * step, Facing.stalled(tracker, 5 * step))));
    }
    List<Mounting.Part> planes = array.mounting().planes();
    for (int at = 0; at < planes.size(); at++) {
      int strings = planes.get(at).strings();
      for (double out :
          IntStream.rangeClosed(1, 8)
              .mapToDouble(
                  eighths ->
                      strings == 1
                          ? Math.ceil(eighths / 4.0) / 2
                          : Math.max(1, Math.rint(strings * eighths / 8.0)))
              .distinct()
              .toArray()) {
        all.add(
            new PlaneLoss(planes.get(at).plane(), out, array.facing().losing(at, out / strings)));
      }
    }
    return all;
  }
}
