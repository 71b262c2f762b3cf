package org.sunkeeper.ejb.cleaning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.sunkeeper.analytics.cleaning.Rain;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.plant.Installation;

/** Turns an installation's rain gauge into rain by day. */
@ApplicationScoped
public class Gauges {
  private static final int DAYS_PER_READ = 28;

  /** A counter's first amount of a day needs the reading before, which may be a day or two old. */
  private static final int MARGIN_DAYS = 3;

  @Inject Measurements measurements;
  @Inject Soilings soilings;

  void update(Installation installation, Days changed) {
    Location location = installation.site().location();
    Days span = changed.widenedBy(MARGIN_DAYS);
    Map<LocalDate, Double> mmByDay = new TreeMap<>();
    for (Days block :
        Days.blocksOf(
            measurements.localDays(installation, gauge(installation), span), DAYS_PER_READ)) {
      Rain rain =
          Rain.of(
              amountsMm(installation, TimeSpan.of(block.widenedBy(MARGIN_DAYS), location.zone())),
              location);
      mmByDay.putAll(rain.mmByDay().subMap(block.first(), true, block.last(), true));
    }
    mmByDay.keySet().removeIf(date -> !span.contains(date));
    soilings.replaceRain(installation, span, mmByDay);
  }

  /** The rain since the reading before, at each reading. */
  Series amountsMm(Installation installation, TimeSpan span) {
    Quantity gauge = gauge(installation);
    Series read = measurements.read(installation, gauge, span);
    return gauge == Quantity.RAIN ? read : Rain.amountsOf(read);
  }

  private static Quantity gauge(Installation installation) {
    return installation.sensors(Quantity.RAIN).isEmpty() ? Quantity.RAIN_COUNTER : Quantity.RAIN;
  }
}
