package org.sunkeeper.analytics.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.solar.SingleAxisTracker;

/**
 * Fits a clear sky to the envelopes of some readings, over tilt, azimuth, haze and what is left of
 * the clock's error. Each fortnight has a scale of its own, so only the shape of the day counts: a
 * sensor that steps or drifts, dirt and a lost string leave the plane where it is.
 */
@Internal
public final class PlaneSearch {
  private static final double[] TRANSMITTANCES = {0.64, 0.7, 0.76, 0.82};
  private static final int[] MINUTES_LATE = {0, -8, 8, -16, 16};
  private static final int[] UNKNOWN_MINUTES_LATE = {-30, 30, -60, 60};
  private static final double[] STEPS_DEGREES = {8, 3, 1};
  private static final Facing USUAL_TRACKER =
      Facing.tracking(new SingleAxisTracker(0, 180, 50, 0.35, true));
  private static final double FLAT_TOP_FROM = 0.97;
  private static final Comparator<PlaneFit> BY_MISFIT =
      Comparator.comparingDouble(PlaneFit::misfit);

  private final List<List<ClearDay>> skies = new ArrayList<>();
  private final boolean modules;
  private final int fortnights;

  PlaneSearch(Series usable, Location location, Lateness lateness, boolean modules) {
    List<Envelope> all = Envelope.of(usable, location, lateness);
    this.modules = modules;
    double top = all.stream().mapToDouble(one -> StatUtils.max(one.values())).max().orElse(0);
    List<Envelope> envelopes =
        modules
            ? all.stream()
                .map(one -> one.below(FLAT_TOP_FROM * top))
                .filter(Envelope::isTelling)
                .toList()
            : all;
    fortnights = envelopes.size();
    // The clock may also be right, and the dawns misleading.
    int undone = (int) Math.round(-60 * lateness.fraction());
    for (int minutes :
        IntStream.concat(
                Arrays.stream(MINUTES_LATE),
                lateness.isKnown() ? IntStream.of(undone) : Arrays.stream(UNKNOWN_MINUTES_LATE))
            .toArray()) {
      List<SunDirection[]> suns =
          envelopes.stream().map(one -> suns(one, location, minutes)).toList();
      for (double transmittance : TRANSMITTANCES) {
        skies.add(
            IntStream.range(0, fortnights)
                .mapToObj(at -> new ClearDay(envelopes.get(at), suns.get(at), transmittance))
                .toList());
      }
    }
  }

  private static SunDirection[] suns(Envelope envelope, Location location, int minutesLate) {
    return Arrays.stream(envelope.timesMs())
        .mapToObj(timeMs -> SunDirection.at(location, timeMs - minutesLate * 60_000L))
        .toArray(SunDirection[]::new);
  }

  public int fortnights() {
    return fortnights;
  }

  /** With the haze and the clock that suit this plane best. */
  public PlaneFit at(Plane plane) {
    return skies.stream().map(sky -> fit(sky, plane)).min(BY_MISFIT).orElseThrow();
  }

  /** Among the planes of one tilt, in steps of 5°. */
  public PlaneFit bestAzimuth(double tilt) {
    double rough =
        best(IntStream.range(0, 18).mapToObj(step -> new Plane(tilt, 20 * step))).plane().azimuth();
    return best(
        IntStream.rangeClosed(-2, 2)
            .mapToObj(step -> new Plane(tilt, (rough + 5 * step + 360) % 360)));
  }

  /** Among the planes of one azimuth, in steps of 5°. */
  public PlaneFit bestTilt(double azimuth) {
    return best(IntStream.rangeClosed(0, 18).mapToObj(step -> new Plane(5 * step, azimuth)));
  }

  private PlaneFit best(Stream<Plane> planes) {
    return planes.map(this::at).min(BY_MISFIT).orElseThrow();
  }

  /** Among all planes. */
  public PlaneFit best() {
    List<ClearDay> usual = skies.get(1);
    Plane start =
        IntStream.of(15, 40, 70)
            .boxed()
            .flatMap(tilt -> IntStream.range(0, 8).mapToObj(step -> new Plane(tilt, 45 * step)))
            .map(plane -> fit(usual, plane))
            .min(BY_MISFIT)
            .map(fit -> descend(usual, fit.plane()).plane())
            .orElseThrow();
    return skies.stream().map(sky -> descend(sky, start)).min(BY_MISFIT).orElseThrow();
  }

  /** On rows that turn about a level axis from north to south. Its plane is that of noon. */
  public PlaneFit tracking() {
    return skies.stream()
        .map(sky -> sky.stream().map(day -> day.on(USUAL_TRACKER, modules)).toList())
        .map(days -> new PlaneFit(Plane.HORIZONTAL, days))
        .min(BY_MISFIT)
        .orElseThrow();
  }

  /** A compass search. */
  private PlaneFit descend(List<ClearDay> sky, Plane start) {
    PlaneFit best = fit(sky, start);
    for (double step : STEPS_DEGREES) {
      for (int turn = 0, failed = 0; failed < 4; ) {
        double lean = turn % 4 < 2 ? step : -step;
        PlaneFit next =
            fit(sky, turn % 2 == 0 ? best.plane().leaned(lean, 0) : best.plane().leaned(0, lean));
        if (next.misfit() < best.misfit() - 1e-6) {
          best = next;
          failed = 0;
        } else {
          turn++;
          failed++;
        }
      }
    }
    return best;
  }

  private PlaneFit fit(List<ClearDay> sky, Plane plane) {
    Facing facing = Facing.fixed(plane.normal());
    return new PlaneFit(plane, sky.stream().map(day -> day.on(facing, modules)).toList());
  }
}
