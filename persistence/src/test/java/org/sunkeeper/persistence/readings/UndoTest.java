package org.sunkeeper.persistence.readings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Merge;
import org.sunkeeper.analytics.readings.Series;

/** Plays sendings, deletions and undos on one sensor, as the use cases do on the database. */
class UndoTest {
  private static final Merge.Outcomes UNHEARD =
      new Merge.Outcomes() {
        @Override
        public void stored() {}

        @Override
        public void duplicate() {}

        @Override
        public void conflict(int line, long timeMs, double kept, double offered) {}
      };

  private final NavigableMap<Long, Double> stored = new TreeMap<>();
  private final List<Sending> standing = new ArrayList<>();

  private static final class Sending {
    final Map<Long, Double> sent;
    Change change;

    Sending(Map<Long, Double> sent, Change change) {
      this.sent = new TreeMap<>(sent);
      this.change = change;
    }
  }

  private static Arrivals arrivals(Map<Long, Double> values) {
    Arrivals arrivals = new Arrivals();
    new TreeMap<>(values).forEach((time, value) -> arrivals.add(time, value, 0));
    return arrivals;
  }

  private void write(Series values) {
    for (int i = 0; i < values.size(); i++) {
      stored.put(values.timesMs()[i], values.values()[i]);
    }
    stored.values().removeIf(value -> value.isNaN());
  }

  private Sending send(Map<Long, Double> values, boolean replace) {
    Series before = arrivals(stored).toSeries();
    Merge merge = Merge.of(before, arrivals(values), replace, UNHEARD);
    write(merge.written());
    Sending sending =
        new Sending(values, new Change.Builder().add(before, arrivals(values), merge).build());
    standing.add(sending);
    return sending;
  }

  /** Returns whether a later one had written over it. */
  private boolean undo(Sending undone) {
    Undo undo = new Undo(undone.change, arrivals(stored).toSeries());
    List<Sending> later = standing.subList(standing.indexOf(undone) + 1, standing.size());
    boolean overwritten = false;
    for (Sending next : later) {
      overwritten |= undo.isOverwrittenBy(next.change);
    }
    later.forEach(next -> next.change = undo.handOnTo(next.change));
    write(undo.restored());
    standing.remove(undone);
    return overwritten;
  }

  private void delete(long fromMs, long toMs) {
    stored.subMap(fromMs, toMs).clear();
    for (Sending one : standing) {
      one.sent.keySet().removeIf(time -> time >= fromMs && time < toMs);
      one.change = one.change.edited(new Spans.Span(fromMs, toMs)::cutFrom);
    }
  }

  @Test
  void whatALaterFileSentTooStaysUntilThatIsUndone() {
    Sending first = send(Map.of(1L, 10.0, 2L, 20.0), false);
    Sending second = send(Map.of(2L, 20.0, 3L, 30.0), false);

    assertThat(undo(first)).isFalse();
    assertThat(stored).isEqualTo(Map.of(2L, 20.0, 3L, 30.0));
    undo(second);
    assertThat(stored).isEmpty();
  }

  @Test
  void aValueThatWasInConflictTakesThePlaceUnlessAnotherFileConfirmedTheFirst() {
    Sending first = send(Map.of(1L, 10.0, 2L, 20.0), false);
    send(Map.of(1L, 11.0, 2L, 21.0), false);
    Sending confirming = send(Map.of(2L, 20.0), false);

    undo(first);
    assertThat(stored).isEqualTo(Map.of(1L, 11.0, 2L, 20.0));
    undo(confirming);
    assertThat(stored).isEqualTo(Map.of(1L, 11.0, 2L, 21.0));
  }

  @Test
  void aReplacementThatWasSentAgainStaysAndTheFirstValueStillComesBack() {
    send(Map.of(1L, 10.0), false);
    Sending replacing = send(Map.of(1L, 11.0), true);
    Sending again = send(Map.of(1L, 11.0), false);

    undo(replacing);
    assertThat(stored).isEqualTo(Map.of(1L, 11.0));
    undo(again);
    assertThat(stored).isEqualTo(Map.of(1L, 10.0));
  }

  @Test
  void onlyAReplacementAtOneOfItsOwnTimesOverwritesAFile() {
    Sending first = send(Map.of(1L, 10.0, 3L, 30.0), false);
    Sending second = send(Map.of(5L, 50.0), false);
    send(Map.of(2L, 21.0, 3L, 30.0, 5L, 51.0), true);

    assertThat(undo(first)).isFalse();
    assertThat(undo(second)).isTrue();
  }

  @Test
  void inAnyHistoryJustWhatStandingFilesSentIsStored() {
    Random random = new Random(14);
    for (int history = 0; history < 300; history++) {
      for (int step = 0; step < 25; step++) {
        int what = random.nextInt(10);
        if (what < 5 || standing.isEmpty()) {
          Map<Long, Double> values = new TreeMap<>();
          random.longs(4, 0, 6).forEach(time -> values.put(time, (double) random.nextInt(3)));
          Map<Long, Double> before = Map.copyOf(stored);
          Sending sending = send(values, random.nextInt(4) == 0);
          if (what == 0) {
            undo(sending);
            assertThat(stored).isEqualTo(before);
          }
        } else if (what < 9) {
          undoAndKeepWhatWasRepeated(random.nextInt(standing.size()));
        } else {
          long from = random.nextInt(6);
          delete(from, from + 2);
        }
        assertThat(stored.keySet())
            .isEqualTo(
                standing.stream()
                    .flatMap(one -> one.sent.keySet().stream())
                    .collect(Collectors.toSet()));
        assertThat(stored.entrySet())
            .allMatch(
                value -> standing.stream().anyMatch(one -> one.sent.entrySet().contains(value)));
      }
      while (!standing.isEmpty()) {
        undo(standing.get(random.nextInt(standing.size())));
      }
      assertThat(stored).isEmpty();
    }
  }

  private void undoAndKeepWhatWasRepeated(int index) {
    Map<Long, Double> repeated = new TreeMap<>(stored);
    repeated
        .entrySet()
        .removeIf(
            value ->
                standing.stream()
                    .skip(index + 1L)
                    .noneMatch(later -> later.sent.entrySet().contains(value)));
    undo(standing.get(index));
    assertThat(stored.entrySet()).containsAll(repeated.entrySet());
  }
}
