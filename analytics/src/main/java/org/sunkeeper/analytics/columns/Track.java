package org.sunkeeper.analytics.columns;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Series;

/**
 * The values that get one quantity: a column, or one device's rows of it.
 *
 * @param device empty if it is the whole column
 * @param devices those that have values in it; one without a name where the file lists none
 */
record Track(
    FilePreview.Column column,
    String deviceColumn,
    String device,
    List<String> devices,
    List<String> samples)
    implements Serializable {
  private static final int SAMPLES = 3;

  /** With an empty device it is of all devices. */
  static Track of(
      FilePreview preview, FilePreview.Column column, String device, Map<FileColumn, Series> read) {
    List<String> all =
        device.isEmpty() && !preview.devices().isEmpty() ? preview.devices() : List.of(device);
    Map<String, double[]> values = new HashMap<>();
    for (String one : all) {
      Series series = read.get(new FileColumn(column.title(), preview.deviceColumn(), one));
      if (series != null) {
        values.put(one, series.values());
      }
    }
    // A long file's sample may end before its last devices.
    List<String> devices =
        all.stream()
            .filter(
                one ->
                    values.containsKey(one)
                        || read.keySet().stream().noneMatch(key -> key.device().equals(one)))
            .toList();
    double[] own = values.getOrDefault(device, new double[0]);
    return new Track(
        column,
        preview.deviceColumn(),
        device,
        devices.isEmpty() && device.isEmpty() ? all : devices,
        device.isEmpty() ? column.samples() : samples(own));
  }

  static List<String> samples(double[] values) {
    int count = Math.min(SAMPLES, values.length);
    return IntStream.range(0, count)
        .mapToObj(i -> BigDecimal.valueOf(values[(2 * i + 1) * values.length / (2 * count)]))
        .map(value -> value.stripTrailingZeros().toPlainString())
        .toList();
  }

  List<FileColumn> sources() {
    return devices.stream().map(one -> new FileColumn(column.title(), deviceColumn, one)).toList();
  }

  /** Of devices that are alike, a middling one that works stands for all. */
  Clues clues(Map<FileColumn, Series> read, Location location, double ratedW) {
    List<String> cells = new ArrayList<>(column.titles());
    if (!device.isEmpty()) {
      cells.add(0, device);
    }
    if (cells.stream().noneMatch(column.title()::equals)) {
      // The number that tells repeated titles apart.
      cells.add(0, column.title().replaceAll("(?s).*#(?=\\d+$)", ""));
    }
    List<Shape> shapes =
        sources().stream()
            .map(one -> Shape.of(read.getOrDefault(one, Series.EMPTY), location))
            .sorted(Comparator.comparing(shape -> shape.level().mean()))
            .toList();
    int idle = (int) shapes.stream().filter(shape -> shape.level().mean() == 0).count();
    return new Clues(
        Title.of(cells),
        shapes.get((idle + shapes.size() - 1) / 2),
        ratedW / Math.max(1, devices.size()));
  }
}
