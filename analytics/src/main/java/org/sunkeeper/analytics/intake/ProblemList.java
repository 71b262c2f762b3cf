package org.sunkeeper.analytics.intake;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.readings.Counts;

/**
 * Counts the rejected readings of a file or a post, and keeps the problems of its first lines. A
 * message is only written if it is kept, since a file may have a million bad cells.
 */
@Internal
public final class ProblemList {
  public static final int MOST_PROBLEMS = 100;

  private final NavigableSet<Counts.Problem> problems =
      new TreeSet<>(
          Comparator.comparing(Counts.Problem::line).thenComparing(Counts.Problem::message));
  private UnaryOperator<String> locate = UnaryOperator.identity();
  private long rejected;

  /** The next problems are in this one of several tables. */
  void within(Tables.Table table) {
    locate = table::locate;
  }

  public void reject(int line, int readings, Supplier<String> message) {
    rejected += readings;
    note(line, message);
  }

  public void note(int line, Supplier<String> message) {
    if (problems.size() < MOST_PROBLEMS || line < problems.last().line()) {
      problems.add(new Counts.Problem(line, locate.apply(message.get())));
      if (problems.size() > MOST_PROBLEMS) {
        problems.pollLast();
      }
    }
  }

  /** With what became of the readings that were not rejected. */
  public Counts counts(long stored, long duplicates, long conflicts) {
    return new Counts(stored, duplicates, conflicts, rejected, List.copyOf(problems));
  }
}
