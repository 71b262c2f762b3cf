package org.sunkeeper.analytics.registration;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Plane;
import org.sunkeeper.analytics.plant.PlaneFit;
import org.sunkeeper.analytics.plant.PlaneSearch;

/** The plane that an array's own output shows. */
final class ArrayPlane {
  /** Nearer planes are within the error of a fit. */
  static final double WRONG_FROM_DEGREES = 15;

  /** A simpler answer is taken while its misfit is within this of the best. */
  static final double NEARLY_AS_WELL = 1.25;

  /** Within one season, haze and shade look like another tilt. */
  private static final double SEASONS_APART_DEGREES = 20;

  private static final int LEAST_FORTNIGHTS_FOR_TILT = 12;
  private static final double PLAINLY_TURNED_DEGREES = 25;
  private static final double PREFERRED_FROM = 1.15;

  private final PlaneSearch search;
  final PlaneFit registered;
  final PlaneFit best;
  private final boolean tracks;

  ArrayPlane(PlaneSearch search, Plane plane) {
    this.search = search;
    registered = search.at(plane);
    best = search.best();
    tracks = isTracker(search, best);
  }

  boolean tracks() {
    return tracks;
  }

  /** In summer, a steep plane that faces the pole also has a tracker's broad day. */
  static boolean isTracker(PlaneSearch search, PlaneFit best) {
    double misfit = search.tracking().misfit();
    return misfit < best.misfit() * NEARLY_AS_WELL
        && misfit < search.at(Plane.HORIZONTAL).misfit() / 2;
  }

  /** One that refutes the registered plane. It changes one angle alone, if that is enough. */
  Optional<PlaneFit> better() {
    if (tracks() || !(best.refutes(registered) || best.refutesInSummer(registered))) {
      return Optional.empty();
    }
    Plane plane = registered.plane();
    PlaneFit turned = search.bestAzimuth(plane.tilt());
    Stream<PlaneFit> tilted =
        hasSeasons()
            ? Stream.of(search.bestTilt(plane.azimuth()), search.at(best.plane().rounded()))
                .filter(fit -> fit.refutesInSummer(registered))
                .filter(fit -> fit.misfit() < NEARLY_AS_WELL * best.misfit())
            : Stream.of();
    return Stream.concat(
            Stream.of(turned)
                .filter(
                    fit ->
                        fit.refutes(registered)
                            && fit.isAsGoodAs(best)
                            && !best.refutesInSummer(fit))
                .filter(fit -> hasSeasons() || isPlainlyTurned(fit.plane())),
            tilted)
        .findFirst()
        .filter(fit -> fit.plane().degreesTo(plane) >= WRONG_FROM_DEGREES);
  }

  private boolean isPlainlyTurned(Plane found) {
    return found.degreesTo(registered.plane()) >= PLAINLY_TURNED_DEGREES;
  }

  /** Whether the output bears out a plane that its POA sensor shows. */
  boolean prefers(Plane plane) {
    return !tracks() && hasSeasons() && isPreferred(search.at(plane));
  }

  /** Whether the output tells its own plane from another. */
  boolean rejects(Plane other, Plane own) {
    return search.at(other).misfit() > NEARLY_AS_WELL * search.at(own).misfit();
  }

  PlaneFit at(Plane plane) {
    return search.at(plane);
  }

  /** Under a high sun and under a low one, since shade and haze keep to a season. */
  private boolean isPreferred(PlaneFit other) {
    double middle = Quantiles.median(suns());
    return other.fits()
        && Stream.<Predicate<PlaneFit.Fortnight>>of(
                one -> one.highestSunDegrees() >= middle - 1,
                one -> one.highestSunDegrees() <= middle + 1)
            .allMatch(
                season ->
                    registered.where(season).misfit()
                        > PREFERRED_FROM * other.where(season).misfit());
  }

  private boolean hasSeasons() {
    return search.fortnights() >= LEAST_FORTNIGHTS_FOR_TILT
        && StatUtils.max(suns()) - StatUtils.min(suns()) >= SEASONS_APART_DEGREES;
  }

  private double[] suns() {
    return registered.fortnights().stream()
        .mapToDouble(PlaneFit.Fortnight::highestSunDegrees)
        .toArray();
  }
}
