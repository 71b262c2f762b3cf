package org.sunkeeper.analytics.washes;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sunkeeper.analytics.models.Example;

/** As many windows without a wash as with one, as in the paper's database. */
public record WindowSet(List<Window> washed, List<Window> plain) {
  /** The modules take this long to warm up again, so such a window is neither. */
  private static final long TRACE_MS = Duration.ofMinutes(20).toMillis();

  /** Draws a few windows for each visible wash of some simulated days. */
  public static WindowSet draw(
      Stream<SimulatedDay> days, int stepSeconds, int windowsPerWash, Random random) {
    WindowSet set = new WindowSet(new ArrayList<>(), new ArrayList<>());
    days.forEachOrdered(
        day -> {
          List<Window> windows =
              day.stretches(stepSeconds).stream().flatMap(one -> one.windows().stream()).toList();
          List<Window> plain =
              windows.stream()
                  .filter(window -> day.washes().stream().noneMatch(wash -> touches(window, wash)))
                  .toList();
          for (SimulatedWash wash : day.washes()) {
            List<Window> holding = windows.stream().filter(window -> holds(window, wash)).toList();
            if (wash.leavesTrace() && !holding.isEmpty() && !plain.isEmpty()) {
              for (int drawn = 0; drawn < windowsPerWash; drawn++) {
                set.washed.add(holding.get(random.nextInt(holding.size())));
                set.plain.add(plain.get(random.nextInt(plain.size())));
              }
            }
          }
        });
    return set;
  }

  private static boolean holds(Window window, SimulatedWash wash) {
    return window.startMs() <= wash.startMs() && window.endMs() >= wash.endMs();
  }

  private static boolean touches(Window window, SimulatedWash wash) {
    return window.endMs() > wash.startMs() && window.startMs() < wash.endMs() + TRACE_MS;
  }

  public List<Window> all() {
    return Stream.concat(washed.stream(), plain.stream()).toList();
  }

  public List<Example> examples(Function<Window, double[]> features) {
    return Stream.concat(
            washed.stream().map(window -> new Example(features.apply(window), true)),
            plain.stream().map(window -> new Example(features.apply(window), false)))
        .toList();
  }
}
