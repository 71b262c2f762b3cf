package org.sunkeeper.ejb.heater;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.plant.Installation;

/** Reads an installed heater's figures and readings from what is stored. */
@ApplicationScoped
public class Tanks {
  static final String TYPE = "WATER_HEATER";

  @Inject Measurements measurements;

  static double[] figures(Installation heater) {
    return HeaterFigures.read(
        Fields.of(JsonText.object(heater.specification())), HeaterFigures.BUILT);
  }

  static double figure(Installation heater, Figure figure) {
    return figures(heater)[figure.index()];
  }

  static boolean has(Installation heater, Quantity quantity) {
    // One tank's thermometer says nothing of the site's other tanks.
    boolean lent =
        quantity != Quantity.TANK_TEMPERATURE
            || heater.site().installations().stream().filter(one -> one.type().equals(TYPE)).count()
                == 1;
    return heater.sensors(quantity).stream().anyMatch(sensor -> lent || sensor.belongsTo(heater));
  }

  /** The days, among some, that may have a reading of the tank by day or in the night after. */
  NavigableSet<LocalDate> days(Installation heater, Days among) {
    return has(heater, Quantity.TANK_TEMPERATURE)
        ? measurements.localDays(heater, Quantity.TANK_TEMPERATURE, among)
        : new TreeSet<>();
  }

  /** With a day's margin on both sides, since a solar day and its night reach beyond their date. */
  HeaterDay.Readings read(Installation heater, Days days) {
    TimeSpan span = TimeSpan.of(days.widenedBy(1), heater.site().location().zone());
    return new HeaterDay.Readings(
        measurements.read(heater, Quantity.TANK_TEMPERATURE, span),
        measurements.read(heater, Quantity.AIR_TEMPERATURE, span),
        measurements.read(heater, Quantity.POA_IRRADIANCE, span));
  }
}
