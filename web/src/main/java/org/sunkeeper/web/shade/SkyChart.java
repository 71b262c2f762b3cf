package org.sunkeeper.web.shade;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.yields.ShadeMap;

/** A shade map laid out in degrees, with the horizon at the bottom. */
public record SkyChart(
    int width,
    int height,
    List<Tile> tiles,
    List<String> bearings,
    List<String> elevations,
    List<Key> legend,
    String description) {
  private static final int[] FROM_PERCENT = {0, ShadeMap.SHADED_FROM_PERCENT, 15, 30, 50};
  private static final int BEARING_STEP = 45;
  private static final int ELEVATION_STEP = 15;

  public record Tile(int x, int y, int width, int height, String style, String title) {}

  public record Key(String style, String label) {}

  static SkyChart of(ShadeMap map) {
    int half =
        roundedUp(
            map.cells().stream()
                .mapToInt(map::rightOfMiddle)
                .map(right -> Math.max(-right, right + ShadeMap.AZIMUTH_STEP))
                .max()
                .orElse(90),
            BEARING_STEP);
    int height =
        roundedUp(
            map.cells().stream()
                .mapToInt(cell -> cell.elevation() + ShadeMap.ELEVATION_STEP)
                .max()
                .orElse(90),
            ELEVATION_STEP);
    return new SkyChart(
        2 * half,
        height,
        map.cells().stream()
            .map(
                cell ->
                    new Tile(
                        half + map.rightOfMiddle(cell),
                        height - cell.elevation() - ShadeMap.ELEVATION_STEP,
                        ShadeMap.AZIMUTH_STEP,
                        ShadeMap.ELEVATION_STEP,
                        style(cell.lossPercent()),
                        words(cell)))
            .toList(),
        IntStream.iterate(-half, right -> right <= half, right -> right + BEARING_STEP)
            .mapToObj(right -> bearing(map.facing() + right))
            .toList(),
        IntStream.iterate(height, up -> up >= 0, up -> up - ELEVATION_STEP)
            .mapToObj(up -> up + "°")
            .toList(),
        IntStream.range(0, FROM_PERCENT.length)
            .mapToObj(
                step ->
                    new Key(
                        style(FROM_PERCENT[step]),
                        step == 0
                            ? ShadeCard.TEXTS.text("legend.under", FROM_PERCENT[1])
                            : ShadeCard.TEXTS.text("legend.from", FROM_PERCENT[step])))
            .toList(),
        map.cells().stream()
            .max(Comparator.comparing(cell -> cell.lossPercent() * cell.halfHours()))
            .map(cell -> ShadeCard.TEXTS.text("map.worst", words(cell)))
            .orElse(""));
  }

  private static int roundedUp(int degrees, int step) {
    return (degrees + step - 1) / step * step;
  }

  private static String style(double lossPercent) {
    return "dim-" + Arrays.stream(FROM_PERCENT).skip(1).filter(from -> lossPercent >= from).count();
  }

  private static String bearing(int azimuth) {
    return ShadeCard.TEXTS.text("bearing." + Math.floorMod(azimuth, 360));
  }

  private static String words(ShadeMap.Cell cell) {
    return ShadeCard.TEXTS.text(
        "cell",
        cell.lossPercent(),
        cell.azimuth(),
        cell.azimuth() + ShadeMap.AZIMUTH_STEP,
        cell.elevation(),
        cell.elevation() + ShadeMap.ELEVATION_STEP);
  }
}
