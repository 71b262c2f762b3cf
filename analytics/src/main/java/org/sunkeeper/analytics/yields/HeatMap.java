package org.sunkeeper.analytics.yields;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Numbers;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Some parts of a plant over time, the worst first. It is as large for 500 as for 12.
 *
 * @param others the median of those that have no row, or empty if all have one
 * @param parts how many there are in all
 */
@Internal
public record HeatMap(List<Row> rows, double[] others, int parts) {
  public static final int MOST_ROWS = 12;

  /** What is not known ranks below the sound, and above what is plainly lost. */
  private static final double UNKNOWN_RANKS_AS = 0.85;

  /**
   * One part.
   *
   * @param sensor its string's, or empty for a whole array
   * @param shares of what it should give, each NaN where that is not known
   */
  public record Row(String array, String sensor, double[] shares) {}

  /** Ranked by their newest columns and then by all. A column that knows nothing is passed over. */
  public static HeatMap of(List<Row> all, int newest) {
    int width = all.isEmpty() ? 0 : all.get(0).shares.length;
    int[] known =
        IntStream.range(0, width)
            .filter(at -> all.stream().anyMatch(row -> !Double.isNaN(row.shares[at])))
            .toArray();
    ToDoubleBiFunction<Row, Integer> mean =
        (row, columns) ->
            Arrays.stream(known, Math.max(0, known.length - columns), known.length)
                .mapToDouble(
                    at ->
                        Double.isNaN(row.shares[at])
                            ? UNKNOWN_RANKS_AS
                            : Math.min(1, row.shares[at]))
                .average()
                .orElse(1);
    List<Row> ranked =
        all.stream()
            .map(
                row ->
                    Map.entry(
                        row, mean.applyAsDouble(row, newest) + mean.applyAsDouble(row, width) / 3))
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    List<Row> rest = ranked.stream().skip(MOST_ROWS).toList();
    return new HeatMap(
        ranked.stream().limit(MOST_ROWS).toList(),
        IntStream.range(0, rest.isEmpty() ? 0 : width)
            .mapToDouble(
                at -> Quantiles.median(rest.stream().mapToDouble(row -> row.shares[at]).toArray()))
            .toArray(),
        all.size());
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(rows.size());
    for (Row row : rows) {
      out.writeUTF(row.array);
      out.writeUTF(row.sensor);
      Numbers.write(out, row.shares);
    }
    Numbers.write(out, others);
    out.writeInt(parts);
  }

  static HeatMap read(DataInputStream in) throws IOException {
    List<Row> rows = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      rows.add(new Row(in.readUTF(), in.readUTF(), Numbers.read(in)));
    }
    return new HeatMap(rows, Numbers.read(in), in.readInt());
  }
}
