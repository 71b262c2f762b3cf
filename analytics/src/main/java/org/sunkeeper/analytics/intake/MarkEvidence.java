package org.sunkeeper.analytics.intake;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.formats.DecimalMark;
import org.sunkeeper.analytics.formats.Measure;
import org.sunkeeper.analytics.formats.TextFile;

/** What one column's cells say about its decimal mark. */
final class MarkEvidence {
  /** So many cells that prove a mark settle it. */
  private static final int DECISIVE_VOTES = 20;

  private final int column;
  private final double[] sums = new double[DecimalMark.values().length];
  private int pointsOverCommas;
  private int ofTotals;
  private boolean bareHundreds;
  private TextFile.@Nullable Row ambiguous;

  MarkEvidence(int column) {
    this.column = column;
  }

  void add(TextFile.Row row) {
    if (isSettled() || row.cell(column).isEmpty()) {
      return;
    }
    String number = Measure.of(row.cell(column)).number();
    double point = DecimalMark.POINT.parse(number);
    double comma = DecimalMark.COMMA.parse(number);
    if (Double.isNaN(point) || Double.isNaN(comma)) {
      pointsOverCommas += Boolean.compare(Double.isNaN(comma), Double.isNaN(point));
      return;
    }
    sums[0] += point;
    sums[1] += comma;
    if (point == comma) {
      bareHundreds |= number.length() == 3 && point >= 100;
    } else if (ambiguous == null) {
      ambiguous = row;
    }
  }

  /**
   * A row without a time proves a mark by being the sum under that one alone. If it is called a
   * total, its form may do so too, as that of 1,039,240 does.
   */
  void addTotal(TextFile.Row row, boolean called) {
    String number = Measure.of(row.cell(column)).number();
    List<DecimalMark> fitting =
        Arrays.stream(DecimalMark.values())
            .filter(
                mark ->
                    Math.abs(mark.parse(number) - sums[mark == DecimalMark.POINT ? 0 : 1]) < 0.01)
            .toList();
    DecimalMark.provenBy(number)
        .filter(mark -> called)
        .or(() -> fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty())
        .ifPresent(mark -> ofTotals += mark == DecimalMark.POINT ? 1 : -1);
  }

  boolean isSettled() {
    return Math.abs(pointsOverCommas) >= DECISIVE_VOTES;
  }

  /** Above 0 for a point, and below it for a comma. */
  int votes() {
    return pointsOverCommas != 0 ? pointsOverCommas : ofTotals;
  }

  /** Whether it has a whole number such as 950. */
  boolean hasBareHundreds() {
    return bareHundreds;
  }

  /** The first row whose cell is another number under each mark. */
  Optional<TextFile.Row> ambiguous() {
    return Optional.ofNullable(ambiguous);
  }
}
