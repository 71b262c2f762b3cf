package org.sunkeeper.ejb.reports;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.yields.Degradation;
import org.sunkeeper.analytics.yields.Indicators;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.plant.SiteHeading;

/**
 * All that a site's monthly report says.
 *
 * @param whole of its PV arrays together, as are the days and the months
 * @param months the twelve up to this one, where they have readings
 * @param alarms those that were open at some time in the month
 * @param work the orders that were finished in it
 */
record SiteMonth(
    SiteHeading site,
    Days days,
    Indicators whole,
    List<Indicators> byDay,
    List<Indicators> months,
    List<Array> arrays,
    List<Other> others,
    List<Alarmed> alarms,
    List<Order> work,
    boolean byTariffs,
    LocalDate writtenOn) {

  /** An alarm, with the part of its cost that fell in the month. */
  record Alarmed(AlarmCard alarm, @Nullable Double lostMoney) {}

  record Array(String name, Indicators figures, @Nullable Degradation degradation) {}

  /** A loop or a heater, with the heat that it gathered if that is measured. */
  record Other(String name, @Nullable Double heatKwh, String status) {}

  String title() {
    return Figures.month(days.first());
  }

  String money(@Nullable Double amount) {
    return Figures.money(amount, site.currency());
  }
}
