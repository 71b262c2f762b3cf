package org.sunkeeper.ejb.yields;

import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.yields.Degradation;

/** What pages and reports say alike of an array's figures. */
public final class YieldTexts {
  private static final Bundle TEXTS = Bundle.beside(YieldTexts.class);

  private YieldTexts() {}

  public static String degradation(Degradation found) {
    return TEXTS.text(
        "degradation",
        100 * found.ratePerYear(),
        100 * found.low(),
        100 * found.high(),
        found.pairs());
  }
}
