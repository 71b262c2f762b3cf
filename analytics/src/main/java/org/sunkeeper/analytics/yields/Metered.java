package org.sunkeeper.analytics.yields;

import java.time.LocalDate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.ledger.Amount;

/**
 * What a revenue meter adds to some days' figures.
 *
 * @param kwh what it counted
 * @param beyondInverters what it counted less what the inverters did on the same days
 */
@Internal
public record Metered(int days, double kwh, Amount beyondInverters) {
  public static final Metered NONE = new Metered(0, 0, Amount.NONE);

  /** The price is that of a day. */
  public static Metered of(Stream<SiteDay> days, ToDoubleFunction<LocalDate> pricePerKwh) {
    return days.filter(SiteDay::isMetered)
        .map(
            day -> {
              double beyondKwh =
                  day.meteredKwh() - (Double.isNaN(day.invertersKwh()) ? 0 : day.invertersKwh());
              return new Metered(
                  1,
                  day.meteredKwh(),
                  new Amount(beyondKwh, beyondKwh * pricePerKwh.applyAsDouble(day.date())));
            })
        .reduce(
            NONE,
            (one, other) ->
                new Metered(
                    one.days + other.days,
                    one.kwh + other.kwh,
                    one.beyondInverters.plus(other.beyondInverters)));
  }
}
