package org.sunkeeper.analytics.columns;

import static org.sunkeeper.analytics.columns.Concept.AC;
import static org.sunkeeper.analytics.columns.Concept.DC;
import static org.sunkeeper.analytics.columns.Concept.ENERGY;
import static org.sunkeeper.analytics.columns.Concept.EXPORT;
import static org.sunkeeper.analytics.columns.Concept.GRID;
import static org.sunkeeper.analytics.columns.Concept.PHASE;
import static org.sunkeeper.analytics.columns.Concept.POWER;
import static org.sunkeeper.analytics.columns.Concept.PRODUCTION;
import static org.sunkeeper.analytics.columns.Concept.PV;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sunkeeper.analytics.plant.Quantity;

/** Says which quantity one column could be, without a look at the others. */
final class Meaning {
  /** The first that a title names is the place of its temperature. */
  private static final List<Map.Entry<Concept, Quantity>> PLACES =
      List.of(
          Map.entry(Concept.AIR, Quantity.AIR_TEMPERATURE),
          Map.entry(Concept.MODULE, Quantity.MODULE_TEMPERATURE),
          Map.entry(Concept.TANK, Quantity.TANK_TEMPERATURE),
          Map.entry(Concept.INLET, Quantity.INLET_TEMPERATURE),
          Map.entry(Concept.OUTLET, Quantity.OUTLET_TEMPERATURE),
          Map.entry(Concept.COLLECTOR, Quantity.COLLECTOR_TEMPERATURE),
          Map.entry(PV, Quantity.MODULE_TEMPERATURE));

  /** Power is mistaken for energy by interval only if that fits by so many powers of ten better. */
  private static final double CLEARLY = 0.35;

  private final Clues clues;
  private final Title title;
  private final Shape shape;
  private final Prospect prospect;
  private final boolean ranges;

  /** With ranges, the file's times are spans. */
  Meaning(Clues clues, Prospect prospect, boolean ranges) {
    this.clues = clues;
    title = clues.title();
    shape = clues.shape();
    this.prospect = prospect;
    this.ranges = ranges;
  }

  Optional<Quantity> quantity() {
    if (title.says(Concept.NO_READING)) {
      return Optional.empty();
    }
    if (title.says(Concept.IRRADIANCE) || title.isIn(Quantity.GHI)) {
      return Optional.of(irradiance()).filter(one -> shape.level().daylight() != Daylight.IGNORES);
    }
    if (title.isIn(Quantity.AC_POWER) || title.isIn(Quantity.ENERGY_COUNTER)) {
      return output();
    }
    if (title.isIn(Quantity.DC_VOLTAGE)) {
      return ofInput(Quantity.DC_VOLTAGE);
    }
    if (title.isIn(Quantity.DC_CURRENT)) {
      return ofInput(Quantity.DC_CURRENT);
    }
    if (title.isIn(Quantity.AIR_TEMPERATURE) || title.says(Concept.TEMPERATURE)) {
      return title.says(Concept.FOREIGN) ? Optional.empty() : place();
    }
    if (title.isIn(Quantity.MASS_FLOW) || title.says(Concept.MASS)) {
      return Optional.of(Quantity.MASS_FLOW);
    }
    if (title.isIn(Quantity.VOLUME_FLOW) || (title.says(Concept.FLOW) && !title.says(POWER))) {
      return Optional.of(Quantity.VOLUME_FLOW);
    }
    return byWordsAlone();
  }

  private Optional<Quantity> byWordsAlone() {
    if (title.says(Concept.WIND)) {
      return Optional.of(Quantity.WIND_SPEED);
    }
    if (title.says(Concept.RAIN)) {
      boolean counts =
          shape.counting() == Shape.Counting.YES
              || (title.says(Concept.COUNTER, Concept.TODAY) && !shape.isByDays());
      return Optional.of(counts ? Quantity.RAIN_COUNTER : Quantity.RAIN);
    }
    if (title.says(Concept.FOCUS)) {
      return Optional.of(Quantity.FOCUS);
    }
    if (title.says(Concept.VOLTAGE)) {
      return ofInput(Quantity.DC_VOLTAGE);
    }
    // "Current power" and "Stromerzeugung" are no currents.
    if (title.says(POWER, ENERGY, PRODUCTION)) {
      return output();
    }
    if (title.says(Concept.CURRENT)) {
      return ofInput(Quantity.DC_CURRENT);
    }
    if (title.says(Concept.AIR, Concept.TANK, Concept.COLLECTOR, Concept.INLET, Concept.OUTLET)) {
      return place().filter(prospect.usable()::contains);
    }
    return title.units().isEmpty() && !title.says(Concept.MODULE) && !shape.flat()
        ? output()
        : Optional.empty();
  }

  private Quantity irradiance() {
    if (title.says(Concept.DIRECT)) {
      return Quantity.DNI;
    }
    if (title.says(Concept.PLANE, Concept.MODULE)) {
      return Quantity.POA_IRRADIANCE;
    }
    if (title.says(Concept.HORIZONTAL)) {
      return Quantity.GHI;
    }
    return prospect.usable().contains(Quantity.DNI)
            && !prospect.usable().contains(Quantity.POA_IRRADIANCE)
        ? Quantity.DNI
        : Quantity.POA_IRRADIANCE;
  }

  private Optional<Quantity> place() {
    return PLACES.stream()
        .filter(place -> title.says(place.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private Optional<Quantity> ofInput(Quantity quantity) {
    return Optional.of(quantity)
        .filter(one -> title.says(DC, PV) && !title.says(Concept.FOREIGN, GRID, PHASE));
  }

  private Optional<Quantity> output() {
    if (!prospect.hasOutput()
        || title.says(Concept.FOREIGN, Concept.TANK, Concept.WIND)
        || (title.says(Concept.INLET) && !title.says(DC))) {
      return Optional.empty();
    }
    Quantity quantity = isEnergy() ? energy() : power();
    Daylight daylight = clues.level(quantity).daylight();
    boolean plausible;
    if (title.says(PRODUCTION, PV)) {
      plausible = true;
    } else if (title.says(GRID) && !title.says(EXPORT)) {
      plausible = daylight == Daylight.FOLLOWS;
    } else if (Group.standingOf(title) == Group.Standing.UNNAMED) {
      plausible = daylight == Daylight.FOLLOWS || shape.isByDays();
    } else {
      plausible = daylight != Daylight.IGNORES;
    }
    return Optional.of(quantity).filter(one -> plausible);
  }

  /** A unit decides, then a word, and then the values. */
  private boolean isEnergy() {
    if (title.isIn(Quantity.AC_POWER) || title.isIn(Quantity.ENERGY_COUNTER)) {
      return title.isIn(Quantity.ENERGY_COUNTER);
    }
    if (title.says(ENERGY) || shape.isByDays()) {
      return true;
    }
    return !title.says(POWER)
        && (ranges
            || energy() == Quantity.ENERGY_COUNTER
            || clues.misfit(Quantity.INTERVAL_ENERGY) + CLEARLY < clues.misfit(Quantity.AC_POWER));
  }

  private Quantity energy() {
    boolean counts =
        switch (shape.counting()) {
          case YES -> true;
          case NO -> false;
          case PERHAPS ->
              title.says(Concept.COUNTER, Concept.TOTAL)
                  || (title.says(Concept.TODAY) && shape.stepHours() < 12);
        };
    return counts ? Quantity.ENERGY_COUNTER : Quantity.INTERVAL_ENERGY;
  }

  /** "PV1" is an input, and "PV" alone may be the inverter's output. */
  private Quantity power() {
    return title.says(DC) || (title.says(PV) && !title.says(AC, PRODUCTION) && title.numbers() > 0)
        ? Quantity.DC_POWER
        : Quantity.AC_POWER;
  }
}
