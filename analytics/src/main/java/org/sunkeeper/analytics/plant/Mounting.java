package org.sunkeeper.analytics.plant;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.solar.SingleAxisTracker;

/**
 * How an array's modules are held, where that is not one fixed plane.
 *
 * @param planes empty unless there are several
 */
@Internal
public record Mounting(List<Part> planes, @Nullable SingleAxisTracker tracker) {
  public static final Mounting ONE_PLANE = new Mounting(List.of(), null);

  /** The strings that lie in one plane. */
  public record Part(Plane plane, int strings) {}
}
