package org.sunkeeper.analytics.faults.shade;

import java.util.List;
import org.sunkeeper.analytics.Internal;

/**
 * What recurring shade did to an array on one day.
 *
 * @param lostKwh also where it was too little for an episode
 * @param spots one for each half hour of direct sun, shaded or not
 */
@Internal
public record DayShade(double lostKwh, List<Spot> spots) {
  public static final DayShade NONE = new DayShade(0, List.of());

  /**
   * A position of the sun, in whole degrees with the azimuth clockwise from north.
   *
   * @param lossPercent of the power that the array would have given without the shade
   */
  public record Spot(int azimuth, int elevation, int lossPercent) {}
}
