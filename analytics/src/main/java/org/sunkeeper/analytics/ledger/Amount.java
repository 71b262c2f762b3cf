package org.sunkeeper.analytics.ledger;

import org.sunkeeper.analytics.Internal;

/** Some energy, and what it is worth in its site's currency. */
@Internal
public record Amount(double kwh, double money) {
  public static final Amount NONE = new Amount(0, 0);

  public Amount plus(Amount other) {
    return new Amount(kwh + other.kwh, money + other.money);
  }
}
