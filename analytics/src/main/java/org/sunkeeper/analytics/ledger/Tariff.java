package org.sunkeeper.analytics.ledger;

import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import org.sunkeeper.analytics.Internal;

/** The price of energy from some time until the next tariff begins. */
@Internal
public record Tariff(Instant from, double pricePerKwh, List<Hours> hours) {

  /**
   * Another price for the same hours of each day, on the site's clock. They may run over midnight.
   */
  public record Hours(LocalTime from, LocalTime to, double pricePerKwh) {
    public boolean contain(LocalTime time) {
      return from.isBefore(to)
          ? !time.isBefore(from) && time.isBefore(to)
          : !time.isBefore(from) || time.isBefore(to);
    }
  }

  double priceAt(LocalTime time) {
    return hours.stream()
        .filter(some -> some.contain(time))
        .mapToDouble(Hours::pricePerKwh)
        .findFirst()
        .orElse(pricePerKwh);
  }
}
