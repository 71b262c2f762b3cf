package org.sunkeeper.analytics.alarms;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.plant.Location;

/**
 * A partial loss that has lasted a day or more, in as many episodes as outages, shade or snow cut
 * it into. They hide it for a while, and that is no recovery.
 */
final class InterruptedFault {
  private final List<ArrayLoss> run;
  private final List<ArrayLoss> pieces;

  private InterruptedFault(List<ArrayLoss> run, List<ArrayLoss> pieces) {
    this.run = run;
    this.pieces = pieces;
  }

  /** From one array's losses in time order. */
  static List<InterruptedFault> among(List<ArrayLoss> losses, Location location) {
    List<InterruptedFault> faults = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= losses.size(); to++) {
      if (to < losses.size()
          && Spell.touch(losses.get(to - 1).end(), losses.get(to).start(), location)) {
        continue;
      }
      List<ArrayLoss> run = losses.subList(from, to);
      run.stream()
          .filter(loss -> !hides(loss))
          .collect(Collectors.groupingBy(loss -> loss.faultClass().state()))
          .values()
          .stream()
          .filter(
              pieces ->
                  Duration.between(pieces.get(0).start(), pieces.get(pieces.size() - 1).end())
                          .toDays()
                      >= 1)
          .forEach(pieces -> faults.add(new InterruptedFault(run, pieces)));
      from = to;
    }
    return faults;
  }

  private static boolean hides(ArrayLoss loss) {
    return loss.faultClass().isWithoutPower() || loss.tendsToPass();
  }

  List<ArrayLoss> pieces() {
    return pieces;
  }

  double stakeKwh() {
    return pieces.stream().mapToDouble(ArrayLoss::stakeKwh).sum();
  }

  /** A piece, lasting until the next one, or for as long as it is still hidden. */
  Problem problem(ArrayLoss piece, double floorKwh) {
    Problem own = piece.problem();
    for (ArrayLoss next : run.subList(run.indexOf(piece) + 1, run.size())) {
      if (!hides(next)) {
        return pieces.contains(next) ? until(own, next.start(), Problem.Phase.OVER) : own;
      }
      if (next.isOngoing()) {
        return until(
            own, next.end(), stakeKwh() >= floorKwh ? Problem.Phase.PRESENT : Problem.Phase.FADING);
      }
    }
    return own;
  }

  private static Problem until(Problem own, Instant end, Problem.Phase phase) {
    return new Problem(own.kind(), own.subject(), own.start(), end, phase, own.account());
  }
}
