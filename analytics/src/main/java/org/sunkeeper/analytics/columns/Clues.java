package org.sunkeeper.analytics.columns;

import java.io.Serializable;
import java.util.Comparator;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Unit;

/**
 * All that says what a column holds, and the unit that follows from it.
 *
 * @param ratedW the share of the installation's rating that falls to it
 */
record Clues(Title title, Shape shape, double ratedW) implements Serializable {
  /** A good hour's share of the rating, and a good day's. */
  private static final double HIGH_SHARE = 0.65;

  private static final double HIGH_DAILY_SHARE = 0.2;

  Clues sharedBy(int parts) {
    return new Clues(title, shape, ratedW / parts);
  }

  Shape.Level level(Quantity quantity) {
    return quantity.sampling() == Quantity.Sampling.COUNT ? shape.gain() : shape.level();
  }

  UnitProposal unit(Quantity quantity) {
    return title
        .unitOf(quantity)
        .map(symbol -> new UnitProposal(symbol, false))
        .orElseGet(
            () ->
                new UnitProposal(
                    likeliest(quantity).symbol(),
                    quantity != Quantity.STATUS_CODE
                        && (quantity != Quantity.FOCUS || shape.level().top() > 1)));
  }

  /** By how many powers of ten its high values miss what is usual, in the unit that is proposed. */
  double misfit(Quantity quantity) {
    return misfit(quantity, quantity.unit(unit(quantity).symbol()).orElseThrow());
  }

  /** In the base unit, and for energy as a power. */
  double mean(Quantity quantity) {
    return quantity.unit(unit(quantity).symbol()).orElseThrow().toBase(level(quantity).mean());
  }

  private Unit likeliest(Quantity quantity) {
    if (quantity == Quantity.POWER_LIMIT) {
      return quantity
          .unit(shape.level().top() <= 110 ? "%" : shape.level().top() < ratedW / 100 ? "kW" : "W")
          .orElseThrow();
    }
    if (quantity.unit("K").isPresent()) {
      return quantity.unit(scale(quantity)).orElseThrow();
    }
    return level(quantity).top() > 0
        ? quantity.units().stream()
            .min(Comparator.comparing(unit -> misfit(quantity, unit)))
            .orElseThrow()
        : quantity.usualUnit();
  }

  /** Celsius wherever that is possible. */
  private String scale(Quantity quantity) {
    double top = shape.level().top();
    if (top <= (quantity == Quantity.AIR_TEMPERATURE ? 50 : 85) || quantity.isPossible(top + 30)) {
      return "C";
    }
    return shape.level().mean() > 230 ? "K" : "F";
  }

  private double misfit(Quantity quantity, Unit unit) {
    double top = unit.toBase(level(quantity).top());
    if (quantity.sampling() == Quantity.Sampling.AMOUNT && shape.stepHours() > 0) {
      top /= shape.stepHours();
    }
    return Math.abs(Math.log10(top / usualTop(quantity)));
  }

  private double usualTop(Quantity quantity) {
    if (quantity.isOutput()) {
      return ratedW * (shape.isByDays() ? HIGH_DAILY_SHARE : HIGH_SHARE);
    }
    if (quantity.course() == Quantity.Course.SUNLIGHT) {
      return 800;
    }
    return quantity == Quantity.VOLUME_FLOW ? 5e-4 : 0.5;
  }
}
