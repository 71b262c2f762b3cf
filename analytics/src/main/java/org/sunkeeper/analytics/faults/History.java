package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.models.Quantiles;

/** An array's past, split by time into days to learn from and later days to be scored on. */
public final class History {
  public static final int DAYS_NEEDED = 14;

  private static final int SAMPLES_FOR_A_DAY = 4;
  private static final double BRIGHT_WM2 = 200;
  private static final int MOST_HELD_OUT_DAYS = 28;

  /** Older days still say which level is healthy, but the array has aged since. */
  private static final int MOST_LEARNED_DAYS = 730;

  private static final int SUSTAINED_DAYS = 7;
  private static final double LOWEST_HEALTHY_LEVEL = 0.85;
  private static final double USUAL_HIGHEST_LEVEL = 1.06;

  final Scene scene;
  final List<MarkedSpan> marks;
  final Thermometer thermometer;

  private final Gate gate;
  private final List<Scene.Day> usable;

  public History(PvPlant plant, PvSamples samples, List<MarkedSpan> marks) {
    this.marks = marks;
    scene = new Scene(plant, samples.thinned());
    thermometer = Thermometer.bestFor(scene);
    gate = new Gate(scene, Nameplate.powerW(scene, thermometer));
    usable = scene.days.stream().filter(day -> bright(day).count() >= SAMPLES_FOR_A_DAY).toList();
  }

  /** The days with enough sun and power to learn from. */
  public int usableDays() {
    return usable.size();
  }

  public LocalDate firstDate() {
    return learned().get(0).date();
  }

  public LocalDate firstHeldOutDate() {
    return heldOut().get(0).date();
  }

  public LocalDate lastDate() {
    return usable.get(usable.size() - 1).date();
  }

  List<Scene.Day> learned() {
    int end = usable.size() - heldOut().size();
    return usable.subList(Math.max(0, end - MOST_LEARNED_DAYS), end);
  }

  List<Scene.Day> heldOut() {
    int days = Math.min(MOST_HELD_OUT_DAYS, (usable.size() + 4) / 5);
    return usable.subList(usable.size() - days, usable.size());
  }

  long heldOutFromMs() {
    return scene.timeMs(heldOut().get(0).from());
  }

  /**
   * The best level that the array kept for a week before the held-out days, as a share of its
   * nameplate's power.
   */
  public double bestLevel() {
    double[] levels =
        usable.subList(0, usable.size() - heldOut().size()).stream()
            .mapToDouble(day -> level(bright(day)))
            .toArray();
    double best = 0;
    for (int from = 0; from + SUSTAINED_DAYS <= levels.length; from++) {
      best =
          Math.max(best, Quantiles.median(Arrays.copyOfRange(levels, from, from + SUSTAINED_DAYS)));
    }
    // A week far above both the nameplate and the rest is a dirty irradiance sensor.
    return Math.min(best, Math.max(USUAL_HIGHEST_LEVEL, Quantiles.of(levels, 0.75)));
  }

  /** Whether the array has always given so little that it was more likely faulty from the start. */
  public boolean wasNeverHealthy() {
    return Double.isNaN(markedHealthyLevel()) && bestLevel() < LOWEST_HEALTHY_LEVEL;
  }

  /** The level that stands for "nothing out". A span marked healthy vouches for a low one. */
  double healthyLevel() {
    double best = bestLevel();
    return best >= LOWEST_HEALTHY_LEVEL || !wasNeverHealthy() ? best : 1;
  }

  private double markedHealthyLevel() {
    @Nullable MarkedSpan[] marked = MarkedSpan.at(marks, scene.samples.timesMs());
    return level(
        usable.stream()
            .flatMapToInt(this::bright)
            .filter(i -> marked[i] != null && marked[i].isHealthy()));
  }

  private double level(IntStream samples) {
    return Quantiles.median(samples.mapToDouble(gate::share).toArray());
  }

  private IntStream bright(Scene.Day day) {
    return day.indexes()
        .filter(i -> gate.passes(i) && !gate.isClipped(i) && scene.irradianceWm2(i) >= BRIGHT_WM2);
  }
}
