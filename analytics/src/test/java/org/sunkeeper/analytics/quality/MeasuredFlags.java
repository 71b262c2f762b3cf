package org.sunkeeper.analytics.quality;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Series;

/** The flags of a column of a measured file, whose first column is its time. */
public record MeasuredFlags(List<String[]> rows, Quality quality) {

  public static MeasuredFlags of(String file, int column, Quantity quantity, Location location) {
    List<String[]> rows =
        SharedData.lines(file).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .filter(row -> !row[column].isEmpty())
            .toList();
    long[] timesMs =
        rows.stream()
            .mapToLong(
                row ->
                    LocalDateTime.parse(
                            row[0].replace(' ', 'T').replaceFirst("(Z|[-+]\\d\\d:\\d\\d)$", ""))
                        .atZone(location.zone())
                        .toInstant()
                        .toEpochMilli())
            .toArray();
    return new MeasuredFlags(
        rows,
        Quality.of(
            new Series(
                timesMs,
                rows.stream().mapToDouble(row -> Double.parseDouble(row[column])).toArray()),
            quantity,
            quantity.units().get(0),
            location));
  }

  /** Against the labels in the file's last column. */
  public double f1(Flag flag) {
    double found = IntStream.range(0, rows.size()).filter(i -> quality.flag(i) == flag).count();
    int[] labelled =
        IntStream.range(0, rows.size())
            .filter(i -> Boolean.parseBoolean(rows.get(i)[rows.get(i).length - 1]))
            .toArray();
    return 2
        * Arrays.stream(labelled).filter(i -> quality.flag(i) == flag).count()
        / (found + labelled.length);
  }

  public double shareFlagged() {
    return IntStream.range(0, rows.size())
        .map(i -> quality.flag(i) == null ? 0 : 1)
        .average()
        .orElseThrow();
  }
}
