package org.sunkeeper.ejb.heater;

import static org.sunkeeper.ejb.kinds.SensorNeed.Degree.ESSENTIAL;
import static org.sunkeeper.ejb.kinds.SensorNeed.Degree.WANTED;
import static org.sunkeeper.ejb.kinds.SensorNeed.Proposal.INSTALLATION;
import static org.sunkeeper.ejb.kinds.SensorNeed.Proposal.NONE;
import static org.sunkeeper.ejb.kinds.SensorNeed.Proposal.SITE;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.stream.Stream;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.heater.LossTrend;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.kinds.Field;
import org.sunkeeper.ejb.kinds.FieldType;
import org.sunkeeper.ejb.kinds.FindingRow;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.kinds.SensorNeed;
import org.sunkeeper.ejb.plant.Links;
import org.sunkeeper.ejb.plant.ModelFreeKind;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.persistence.heater.TankDays;
import org.sunkeeper.persistence.plant.Installation;

/**
 * Water heaters, as the rest of the application meets them. Measuring in place is physics, with
 * nothing to learn. All heaters share the model that estimates.
 */
@ApplicationScoped
public class WaterHeaterKind implements ModelFreeKind {
  public static final String TYPE = Tanks.TYPE;

  public static final KindDescription DESCRIPTION =
      new KindDescription(
          TYPE,
          "heater",
          Bundle.of(WaterHeaterKind.class),
          HeaterFigures.BUILT.stream().map(WaterHeaterKind::field).toList(),
          List.of(
              SensorNeed.of("tank", ESSENTIAL, INSTALLATION, Quantity.TANK_TEMPERATURE)
                  .metWhen(heater -> Tanks.has(heater, Quantity.TANK_TEMPERATURE)),
              SensorNeed.of("air", WANTED, SITE, Quantity.AIR_TEMPERATURE),
              SensorNeed.of("irradiance", WANTED, NONE, Quantity.POA_IRRADIANCE)),
          Set.of(KindDescription.Trait.OWN_PAGE));

  private static final int DAYS_PER_READ = 14;

  @Inject Tanks tanks;
  @Inject TankDays days;
  @Inject HeaterStandings standings;

  private static Field field(Figure figure) {
    return figure == Figure.TUBES
        ? Field.count(figure.field(), (int) figure.least(), (int) figure.most())
        : Field.of(
            figure.field(),
            figure.unit(),
            new FieldType.Decimal(figure.least(), figure.most(), true));
  }

  @Override
  public KindDescription description() {
    return DESCRIPTION;
  }

  /** The site's tank thermometer serves only while this is its one heater. */
  @Override
  public String analysedFacts(Installation installation) {
    return configuration(installation) + " " + DESCRIPTION.hasEssentials(installation);
  }

  @Override
  public void analyse(Installation installation, Days changed) {
    Days span = changed.widenedBy(2);
    double massKg = Tanks.figure(installation, Figure.TANK_MASS);
    double areaM2 = Tanks.figure(installation, Figure.COLLECTOR_AREA);
    NavigableSet<LocalDate> dates = tanks.days(installation, span);
    List<HeaterDay> analysed = new ArrayList<>();
    for (Days block : Days.blocksOf(dates, DAYS_PER_READ)) {
      NavigableSet<LocalDate> some = dates.subSet(block.first(), true, block.last(), true);
      HeaterDay.Readings read = tanks.read(installation, new Days(some.first(), some.last()));
      some.forEach(
          date ->
              HeaterDay.of(date, installation.site().location(), read, massKg, areaM2)
                  .ifPresent(analysed::add));
    }
    days.replace(installation, span, analysed);
    days.record(installation, LossTrend.of(days.between(installation, Days.ALL.widenedBy(2))));
  }

  @Override
  public Status status(Installation installation) {
    return standings.of(installation).status();
  }

  /**
   * A loss that is only well above the estimate may be the estimate's error, and sends no one out.
   */
  @Override
  public List<Problem> problems(Installation installation, Instant asOf) {
    return days.trend(installation).map(LossTrend::risenSince).stream()
        .map(
            since ->
                status(installation)
                    .asProblem(
                        AlarmKind.HEATER_HEAT_LOSS,
                        installation,
                        installation.site().location().startOf(since),
                        asOf,
                        "",
                        Links.to(DESCRIPTION, installation)))
        .toList();
  }

  @Override
  public List<FindingRow> findings(Installation installation, TimeSpan span) {
    return days.between(installation, span.days(installation.site().location().zone())).stream()
        .flatMap(
            day ->
                Stream.concat(
                    FindingRow.ofDay(
                        "heat loss coefficient",
                        day.date(),
                        day.night() == null ? null : day.night().value(),
                        "W/(m³·K)"),
                    FindingRow.ofDay(
                        "heat collection rate",
                        day.date(),
                        day.collection() == null ? null : day.collection().value(),
                        "MJ/m²")))
        .toList();
  }
}
