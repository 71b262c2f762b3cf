package org.sunkeeper.analytics.alarms;

import java.util.OptionalDouble;
import org.sunkeeper.analytics.Internal;

/**
 * The smallest loss that is worth a visit. It is kept as energy, so that its default suits any
 * currency.
 *
 * @param chosenKwh empty for the default, which grows with the rating
 */
@Internal
public record AlarmFloor(OptionalDouble chosenKwh) {
  public static final AlarmFloor DEFAULT = new AlarmFloor(OptionalDouble.empty());

  /** A loss that goes on is judged by what it would cost if it were left for this long. */
  public static final int LEFT_FOR_DAYS = 30;

  private static final double LEAST_KWH = 2.5;
  private static final double HOURS_AT_RATED_POWER = 0.25;

  /** Where energy has no price, an amount of money says nothing, and the default holds. */
  public static AlarmFloor of(OptionalDouble money, double pricePerKwh) {
    if (money.isEmpty() || (money.getAsDouble() > 0 && pricePerKwh == 0)) {
      return DEFAULT;
    }
    return new AlarmFloor(
        OptionalDouble.of(money.getAsDouble() == 0 ? 0 : money.getAsDouble() / pricePerKwh));
  }

  public double kwh(double ratedW) {
    return chosenKwh.orElse(Math.max(LEAST_KWH, HOURS_AT_RATED_POWER * ratedW / 1000));
  }
}
