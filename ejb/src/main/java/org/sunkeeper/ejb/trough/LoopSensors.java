package org.sunkeeper.ejb.trough;

import static org.sunkeeper.ejb.kinds.SensorNeed.Degree.ESSENTIAL;
import static org.sunkeeper.ejb.kinds.SensorNeed.Degree.USABLE;
import static org.sunkeeper.ejb.kinds.SensorNeed.Degree.WANTED;
import static org.sunkeeper.ejb.kinds.SensorNeed.Proposal.INSTALLATION;
import static org.sunkeeper.ejb.kinds.SensorNeed.Proposal.SITE;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.trough.LoopReadings;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.kinds.SensorNeed;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** Which sensors serve a loop, and what they read. */
@ApplicationScoped
public class LoopSensors {
  private static final List<Quantity> FLOWS = List.of(Quantity.MASS_FLOW, Quantity.VOLUME_FLOW);

  static final List<SensorNeed> NEEDS =
      List.of(
          SensorNeed.of("inlet", ESSENTIAL, SITE, Quantity.INLET_TEMPERATURE),
          SensorNeed.of("dni", WANTED, SITE, Quantity.DNI),
          SensorNeed.of("air", USABLE, SITE, Quantity.AIR_TEMPERATURE),
          SensorNeed.of("outlet", ESSENTIAL, INSTALLATION, Quantity.OUTLET_TEMPERATURE)
              .metWhen(LoopSensors::hasOutlet),
          SensorNeed.of("flow", ESSENTIAL, INSTALLATION, Quantity.VOLUME_FLOW, Quantity.MASS_FLOW),
          SensorNeed.usable("wind", Quantity.WIND_SPEED),
          SensorNeed.usable("focus", Quantity.FOCUS));

  /** The models run in on so much of the day before. */
  private static final Duration LEAD = Duration.ofHours(3);

  /** A logger may write the focus only when it changes. */
  private static final Duration FOCUS_LEAD = Duration.ofDays(1);

  @Inject Measurements measurements;

  static List<Installation> loopsAt(Site site) {
    return site.installations().stream().filter(one -> one.type().equals(LoopDesign.TYPE)).toList();
  }

  /** Whether it has the sensors that profiles need. */
  static boolean suffice(Installation loop) {
    return TroughLoopKind.DESCRIPTION.hasEssentials(loop);
  }

  /** A field's mixed outlet is no loop's. */
  private static boolean hasOutlet(Installation loop) {
    return owns(loop, Quantity.OUTLET_TEMPERATURE)
        || (has(loop, Quantity.OUTLET_TEMPERATURE) && loopsAt(loop.site()).size() == 1);
  }

  static boolean has(Installation loop, Quantity quantity) {
    return !loop.sensors(quantity).isEmpty();
  }

  private static boolean owns(Installation loop, Quantity quantity) {
    return loop.sensors(quantity).stream().anyMatch(sensor -> sensor.belongsTo(loop));
  }

  /** Its own meter before the site's, and then mass before volume. */
  private static Quantity flow(Installation loop) {
    return Stream.concat(
            FLOWS.stream().filter(one -> owns(loop, one)),
            FLOWS.stream().filter(one -> has(loop, one)))
        .findFirst()
        .orElse(Quantity.VOLUME_FLOW);
  }

  /** The site's meter reads the whole field's flow. */
  static double flowShare(Installation loop) {
    return owns(loop, flow(loop))
        ? 1
        : LoopDesign.of(loop).flowShare().orElse(1.0 / loopsAt(loop.site()).size());
  }

  /** False where its flow is only presumed to be an equal share of the field's. */
  static boolean isMetered(Installation loop) {
    return flowShare(loop) == 1 || LoopDesign.of(loop).flowShare().isPresent();
  }

  /** The site's days, among some, that may have its outlet's readings. */
  NavigableSet<LocalDate> days(Installation loop, Days among) {
    return suffice(loop)
        ? measurements.localDays(loop, Quantity.OUTLET_TEMPERATURE, among)
        : new TreeSet<>();
  }

  /** The UTC days that have both outlet and DNI. */
  int calibrationDays(Installation loop) {
    NavigableSet<LocalDate> days = measurements.days(loop, Quantity.OUTLET_TEMPERATURE, Days.ALL);
    days.retainAll(measurements.days(loop, Quantity.DNI, Days.ALL));
    return days.size();
  }

  /** A day with the hours that lead up to it, and no outlet from beyond a span. */
  LoopReadings read(Installation loop, LocalDate date, TimeSpan within) {
    TimeSpan day = TimeSpan.of(new Days(date, date), loop.site().location().zone());
    TimeSpan span = new TimeSpan(day.from().minus(LEAD), day.to());
    Function<Quantity, Series> read = quantity -> measurements.read(loop, quantity, span);
    double share = flowShare(loop);
    return new LoopReadings(
        read.apply(Quantity.INLET_TEMPERATURE),
        read.apply(Quantity.OUTLET_TEMPERATURE)
            .between(within.from().toEpochMilli(), within.to().toEpochMilli()),
        read.apply(flow(loop)).map(value -> value * share),
        flow(loop) == Quantity.MASS_FLOW,
        read.apply(Quantity.DNI),
        read.apply(Quantity.AIR_TEMPERATURE),
        read.apply(Quantity.WIND_SPEED),
        measurements.read(
            loop, Quantity.FOCUS, new TimeSpan(day.from().minus(FOCUS_LEAD), day.to())));
  }
}
