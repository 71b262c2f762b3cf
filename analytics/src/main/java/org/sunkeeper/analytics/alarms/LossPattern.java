package org.sunkeeper.analytics.alarms;

import java.util.List;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.text.Bundle;

/**
 * Short episodes of one kind that keep coming back at an array.
 *
 * @param kind without a count of what is out
 * @param occurrences oldest first, and at least one
 * @param days the span in which they were counted
 */
@Internal
public record LossPattern(FaultClass kind, List<ArrayLoss> occurrences, long days) {
  public static final int YEAR_DAYS = 365;

  private static final Bundle TEXTS = Bundle.beside(LossPattern.class);

  /** What an episode must share with others to recur. */
  static FaultClass kindOf(ArrayLoss loss) {
    return loss.tendsToPass() ? loss.faultClass() : new FaultClass(loss.faultClass().state(), 0);
  }

  public String words() {
    return TEXTS.text("pattern." + kind.state(), kind.count());
  }

  public ArrayLoss first() {
    return occurrences.get(0);
  }

  public ArrayLoss last() {
    return occurrences.get(occurrences.size() - 1);
  }

  public double lostKwh() {
    return occurrences.stream().mapToDouble(ArrayLoss::lostKwh).sum();
  }

  public double lostMoney() {
    return occurrences.stream().mapToDouble(one -> one.lost().money()).sum();
  }

  public double kwhPerYear() {
    return lostKwh() * YEAR_DAYS / days;
  }

  /** If one occurrence reaches the floor, or if leaving them would and they have cost as much. */
  boolean isWorthAVisit(double floorKwh) {
    return occurrences.stream().anyMatch(one -> one.lostKwh() >= floorKwh)
        || Math.min(lostKwh(), lostKwh() / days * AlarmFloor.LEFT_FOR_DAYS) >= floorKwh;
  }
}
