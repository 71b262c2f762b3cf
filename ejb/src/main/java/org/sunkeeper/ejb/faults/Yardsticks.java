package org.sunkeeper.ejb.faults;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
    return day.judgedSource()
        .map(source -> of(array, source.isMeter()))
        .orElseGet(() -> of(array))
        .map(own -> day.byNearbySites() && isWeak(own) ? Yardstick.NEARBY_SITES : own);
  }

  /** Whether arrays at other sites would be better witnesses. */
  static boolean isWeak(Yardstick yardstick) {
    return yardstick == Yardstick.CLEAR_SKY || yardstick == Yardstick.UNLIKE_NEIGHBOURS;
  }

  static boolean wantsNearbySites(Installation array) {
    return of(array).filter(Yardsticks::isWeak).isPresent();
  }

  static Optional<Yardstick> of(Installation array, boolean energyAlone) {
    boolean inPlane = Irradiances.hasPoa(array);
    if (inPlane && !energyAlone) {
      return Optional.empty();
    }
    if (!Irradiances.used(array).isEmpty()) {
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

  /** Those that face its way, if there are any. */
  static List<Installation> neighbours(Installation array) {
    Supplier<Stream<Installation>> others =
        () -> ArraySurveys.others(array).filter(other -> canWitness(other, array));
    List<Installation> alike =
        others.get().filter(other -> areAlike(array, other)).limit(MOST_NEIGHBOURS).toList();
    return alike.isEmpty() ? others.get().limit(MOST_NEIGHBOURS).toList() : alike;
  }

  /** A meter may be too slow to stand witness for power. */
  static boolean canWitness(Installation other, Installation array) {
    return !PvArrays.hasEnergyAlone(other) || PvArrays.hasEnergyAlone(array);
  }

  static boolean usesNeighbours(Installation array) {
    return of(array).filter(Yardstick::isNeighbours).isPresent();
  }

  private static boolean areAlike(Installation one, Installation other) {
    return Neighbour.areAlike(PvArrays.nameplate(one), PvArrays.nameplate(other));
  }
}
