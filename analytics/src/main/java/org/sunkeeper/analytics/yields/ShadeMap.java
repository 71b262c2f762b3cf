package org.sunkeeper.analytics.yields;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.shade.DayShade;
import org.sunkeeper.analytics.plant.Location;

/**
 * The mean loss in direct sun at each position of the sun, as seen by someone who faces the
 * equator.
 *
 * @param facing the azimuth in the middle of the view
 * @param cells only those in which direct sun was seen, from left to right
 */
@Internal
public record ShadeMap(int facing, List<Cell> cells) {
  public static final int AZIMUTH_STEP = 10;
  public static final int ELEVATION_STEP = 5;
  public static final int SHADED_FROM_PERCENT = 5;

  /** From an azimuth and an elevation, in degrees, up to the next cell's. */
  public record Cell(int azimuth, int elevation, double lossPercent, int halfHours) {}

  static ShadeMap of(List<DayShade.Spot> spots, Location location) {
    int facing = location.latitude() >= 0 ? 180 : 0;
    return new ShadeMap(
        facing,
        spots.stream()
            .collect(
                Collectors.groupingBy(
                    spot ->
                        List.of(
                            Math.floorMod(spot.azimuth(), 360) / AZIMUTH_STEP * AZIMUTH_STEP,
                            Math.max(0, Math.min(89, spot.elevation()))
                                / ELEVATION_STEP
                                * ELEVATION_STEP),
                    Collectors.summarizingInt(DayShade.Spot::lossPercent)))
            .entrySet()
            .stream()
            .map(
                cell ->
                    new Cell(
                        cell.getKey().get(0),
                        cell.getKey().get(1),
                        cell.getValue().getAverage(),
                        (int) cell.getValue().getCount()))
            .sorted(
                Comparator.comparing((Cell cell) -> rightOf(facing, cell))
                    .thenComparing(Cell::elevation))
            .toList());
  }

  /** In degrees, from −180 to 180. In the tropics the sun also passes behind the viewer. */
  public int rightOfMiddle(Cell cell) {
    return rightOf(facing, cell);
  }

  private static int rightOf(int facing, Cell cell) {
    return Math.floorMod(cell.azimuth - facing + 180, 360) - 180;
  }
}
