package org.sunkeeper.analytics.columns;

import static org.sunkeeper.analytics.columns.Concept.AC;
import static org.sunkeeper.analytics.columns.Concept.DC;
import static org.sunkeeper.analytics.columns.Concept.ENERGY;
import static org.sunkeeper.analytics.columns.Concept.POWER;
import static org.sunkeeper.analytics.columns.Concept.PRODUCTION;
import static org.sunkeeper.analytics.columns.Concept.PV;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.plant.Quantity;

/**
 * Columns whose titles differ only in a number, a phase or the like. They are the parts of a whole,
 * and are proposed together or not at all.
 *
 * @param members by their places among all columns
 */
record Group(Quantity quantity, Map<Integer, Clues> members) {

  /** How surely an output is the plant's, the surest first. */
  enum Standing {
    NAMED,
    /** Its title speaks of the grid, as some inverters' do. */
    AT_THE_GRID,
    /** Only its values speak for it. */
    UNNAMED,
    EXPORTED
  }

  static Standing standingOf(Title title) {
    if (title.says(Concept.EXPORT)) {
      return Standing.EXPORTED;
    }
    if (title.says(Concept.GRID)) {
      return Standing.AT_THE_GRID;
    }
    return title.says(POWER, ENERGY, PRODUCTION) || !title.units().isEmpty()
        ? Standing.NAMED
        : Standing.UNNAMED;
  }

  Title title() {
    return parts().get(0).title();
  }

  Standing standing() {
    return standingOf(title());
  }

  /** Each with its share of the rating. */
  List<Clues> parts() {
    return members.values().stream().map(one -> one.sharedBy(members.size())).toList();
  }

  Group as(Quantity other) {
    return new Group(other, members);
  }

  /** The test is given each part's place in the group. */
  Group without(IntPredicate leftOut) {
    Map<Integer, Clues> kept = new TreeMap<>(members);
    List<Integer> places = List.copyOf(kept.keySet());
    IntStream.range(0, places.size()).filter(leftOut).mapToObj(places::get).forEach(kept::remove);
    return new Group(quantity, kept);
  }

  /** Of groups of one quantity, the highest is proposed. */
  double merit() {
    return parts().stream().mapToDouble(this::merit).max().orElseThrow();
  }

  private double merit(Clues one) {
    Title title = one.title();
    double merit = (one.unit(quantity).guessed() ? 0 : 1) - (one.shape().flat() ? 12 : 0);
    if (!quantity.addsUp()) {
      return merit;
    }
    merit +=
        switch (one.level(quantity).daylight()) {
          case FOLLOWS -> 3;
          case UNKNOWN -> 0;
          case IGNORES -> -10;
        };
    merit += (title.says(PRODUCTION, PV) ? 4 : 0) + (title.says(AC) ? 2 : 0);
    merit += title.says(Concept.TOTAL, Concept.COUNTER) ? 1 : 0;
    merit -= (title.says(Concept.PHASE) ? 6 : 0) + 2 * Math.min(2, title.numbers());
    if (quantity == Quantity.ENERGY_COUNTER) {
      // A lifetime counter in whole kWh is coarser than the day's beside it.
      merit += Math.log1p(one.shape().rises()) - (title.says(DC) ? 8 : 0);
    }
    boolean sized = quantity.isOutput() && one.level(quantity).top() > 0;
    return merit - (sized ? Math.min(2, one.misfit(quantity)) : 0);
  }

  /** In the base unit, over all parts and devices. */
  double mean() {
    double sum = parts().stream().mapToDouble(one -> one.mean(quantity)).sum();
    return quantity.addsUp() ? sum : sum / members.size();
  }

  boolean hasStatedUnits() {
    return members.values().stream().noneMatch(one -> one.unit(quantity).guessed());
  }
}
