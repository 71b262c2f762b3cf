package org.sunkeeper.ejb.faults;

import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.faults.Neighbour;
import org.sunkeeper.analytics.faults.Yardstick;
import org.sunkeeper.persistence.faults.PvDay;
import org.sunkeeper.persistence.plant.Installation;

/** Chooses what an array is judged by when it lacks power and irradiance in its plane. */
final class Yardsticks {
  /** More would not be surer, and every array of a site reads its own. */
  private static final int MOST_NEIGHBOURS = 5;

  private Yardsticks() {}

  /** Empty for an array that has both. */
  static Optional<Yardstick> of(Installation array) {
    return of(array, PvArrays.hasEnergyAlone(array));
  }

  /** What it was compared with on a day. */
  static Optional<Yardstick> on(Installation array, PvDay day) {
    return day.judgedSource().map(source -> of(array, source.isMeter())).orElseGet(() -> of(array));
  }

  static Optional<Yardstick> of(Installation array, boolean energyAlone) {
    boolean inPlane = Irradiances.hasPoa(array);
    if (inPlane && !energyAlone) {
      return Optional.empty();
    }
    if (inPlane || Irradiances.hasGhi(array)) {
      return Optional.of(Yardstick.ROUGH_SUN);
    }
    return Optional.of(withoutLight(array));
  }

  /** The next best witness, for an array that has no irradiance sensor or cannot believe it. */
  static Yardstick withoutLight(Installation array) {
    return neighbours(array).stream()
        .findFirst()
        .map(other -> areAlike(array, other) ? Yardstick.NEIGHBOURS : Yardstick.UNLIKE_NEIGHBOURS)
        .orElse(Yardstick.CLEAR_SKY);
  }

  /**
   * Those that face its way, if there are any. A meter may be too slow to stand witness for power.
   */
  static List<Installation> neighbours(Installation array) {
    List<Installation> others =
        ArraySurveys.others(array)
            .filter(other -> !PvArrays.hasEnergyAlone(other) || PvArrays.hasEnergyAlone(array))
            .toList();
    List<Installation> alike = others.stream().filter(other -> areAlike(array, other)).toList();
    return (alike.isEmpty() ? others : alike).stream().limit(MOST_NEIGHBOURS).toList();
  }

  static boolean usesNeighbours(Installation array) {
    return of(array).filter(Yardstick::isNeighbours).isPresent();
  }

  private static boolean areAlike(Installation one, Installation other) {
    return Neighbour.areAlike(PvArrays.nameplate(one), PvArrays.nameplate(other));
  }
}
