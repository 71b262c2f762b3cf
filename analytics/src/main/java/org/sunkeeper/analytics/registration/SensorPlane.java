package org.sunkeeper.analytics.registration;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunkeeper.analytics.plant.Plane;
import org.sunkeeper.analytics.plant.PlaneFit;
import org.sunkeeper.analytics.plant.PlaneSearch;

/** The plane that an irradiance sensor's readings show. */
final class SensorPlane {
  private static final double STC_WM2 = 1000;

  /** On its own plane, a sound sensor reads about the clear sky. */
  private static final double LEVEL_WITHIN = 0.18;

  private static final double BEYOND_ANY_SKY = 1.45;
  private static final double SEASONAL_FROM = 1.4;
  private static final double STEADY_TO = 1.25;
  private static final double SAME_WITHIN_DEGREES = 12;

  /** Any other plane is less likely than those two, and needs more to show. */
  private static final double OTHER_FROM_DEGREES = 20;

  private SensorPlane() {}

  /**
   * Empty unless it refutes the registered one. It is the array's or the horizontal, if it may be.
   */
  static Optional<PlaneFit> of(PlaneSearch search, Plane registered, Plane array) {
    PlaneFit claimed = search.at(registered);
    PlaneFit best = search.best();
    if (ArrayPlane.isTracker(search, best)) {
      return Optional.empty();
    }
    List<PlaneFit> usual =
        Stream.of(array, Plane.HORIZONTAL)
            .filter(plane -> plane.degreesTo(registered) >= ArrayPlane.WRONG_FROM_DEGREES)
            .map(search::at)
            .sorted(Comparator.comparingDouble(PlaneFit::misfit))
            .toList();
    Optional<PlaneFit> byShape =
        Optional.of(best)
            .filter(fit -> fit.refutes(claimed) || fit.refutesInSummer(claimed))
            .map(
                fit ->
                    usual.stream()
                        .filter(one -> isAlike(one, fit, claimed))
                        .findFirst()
                        .orElse(fit))
            .filter(
                fit ->
                    usual.contains(fit) || fit.plane().degreesTo(registered) >= OTHER_FROM_DEGREES)
            .filter(fit -> readsTheSky(fit) && !isNearerTheSky(claimed, fit));
    return usual.stream()
        .filter(fit -> followsTheSeasons(fit, claimed, best) || outshinesTheSky(claimed, fit))
        .findFirst()
        .or(() -> byShape);
  }

  private static boolean isAlike(PlaneFit one, PlaneFit best, PlaneFit claimed) {
    return one.plane().degreesTo(best.plane()) < SAME_WITHIN_DEGREES
        || (!best.refutes(one)
            && !best.refutesInSummer(one)
            && !isNearerTheSky(best, one)
            && one.misfit() < claimed.misfit() / ArrayPlane.NEARLY_AS_WELL);
  }

  /** Under a low sun a tilted sensor reads more than any sky can give a horizontal one. */
  private static boolean outshinesTheSky(PlaneFit claimed, PlaneFit fit) {
    return claimed.plane().equals(Plane.HORIZONTAL)
        && claimed.scale(0.75) > BEYOND_ANY_SKY * STC_WM2
        && fit.scale(0.75) < Math.exp(LEVEL_WITHIN) * STC_WM2
        && fit.misfit() < claimed.misfit();
  }

  /** Where haze blurs the day's shape, the level through the year may still tell. */
  private static boolean followsTheSeasons(PlaneFit fit, PlaneFit claimed, PlaneFit best) {
    return fit.hasMostOfAYear()
        && fit.fits()
        && !best.refutes(fit)
        && fit.misfit() < ArrayPlane.NEARLY_AS_WELL * claimed.misfit()
        && readsTheSky(fit)
        && fit.swing() < STEADY_TO
        && claimed.swing() > SEASONAL_FROM;
  }

  private static boolean readsTheSky(PlaneFit fit) {
    return offLevel(fit) < LEVEL_WITHIN;
  }

  private static boolean isNearerTheSky(PlaneFit one, PlaneFit other) {
    return offLevel(one) < offLevel(other) - LEVEL_WITHIN / 3;
  }

  private static double offLevel(PlaneFit fit) {
    return Math.abs(Math.log(fit.scale(0.5) / STC_WM2));
  }
}
