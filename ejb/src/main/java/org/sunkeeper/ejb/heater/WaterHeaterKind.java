package org.sunkeeper.ejb.heater;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.heater.LossTrend;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.InstallationKind;
import org.sunkeeper.ejb.plant.Links;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.persistence.heater.TankDays;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.Provenance;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** Water heaters, as the rest of the application meets them. */
@ApplicationScoped
public class WaterHeaterKind implements InstallationKind {
  private static final int DAYS_PER_READ = 14;

  @Inject Tanks tanks;
  @Inject TankDays days;
  @Inject HeaterStandings standings;

  @Override
  public String type() {
    return Tanks.TYPE;
  }

  @Override
  public JsonObject specification(Fields fields) {
    return HeaterFigures.document(HeaterFigures.read(fields, HeaterFigures.BUILT)).build();
  }

  @Override
  public List<String> skipped(Installation installation) {
    if (!Tanks.has(installation, Quantity.TANK_TEMPERATURE)) {
      return List.of(
          "Measuring heat loss and collection rate needs a TANK_TEMPERATURE sensor of its own.");
    }
    List<String> skipped = new ArrayList<>();
    if (!Tanks.has(installation, Quantity.AIR_TEMPERATURE)) {
      skipped.add(
          "The heat loss coefficient needs the air's temperature around the tank"
              + " (AIR_TEMPERATURE).");
    }
    if (!Tanks.has(installation, Quantity.POA_IRRADIANCE)) {
      skipped.add(
          "The collection rate needs an irradiance sensor in the tubes' plane (POA_IRRADIANCE).");
    }
    return skipped;
  }

  @Override
  public String configuration(Installation installation) {
    return "cooling law";
  }

  @Override
  public String analysedFacts(Installation installation) {
    Location location = installation.site().location();
    return List.of(
            Arrays.toString(Tanks.figures(installation)),
            location.latitude(),
            location.longitude(),
            location.zone(),
            Tanks.has(installation, Quantity.TANK_TEMPERATURE))
        + Stream.of(Quantity.TANK_TEMPERATURE, Quantity.AIR_TEMPERATURE, Quantity.POA_IRRADIANCE)
            .flatMap(quantity -> installation.sensors(quantity).stream())
            .map(Sensor::meaning)
            .sorted()
            .collect(Collectors.joining(" "));
  }

  /**
   * Measuring in place is physics, with nothing to learn. All heaters share the model that
   * estimates.
   */
  @Override
  public Candidate firstModel(Installation installation) {
    return new Candidate(
        new Provenance(
            Basis.SIMULATED, null, null, null, 0, 0, "{}", "{}", Provenance.librariesOf()),
        new byte[0],
        true);
  }

  @Override
  public int historyDays(Installation installation) {
    return 0;
  }

  @Override
  public Attempt train(Installation installation, TimeSpan span, Optional<ModelVersion> rival) {
    return Attempt.impossible(
        "A heater is measured without training. Its estimates are learned from the catalogue of"
            + " tested heaters.");
  }

  @Override
  public void analyse(Installation installation, ModelVersion model, Days changed) {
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
                        Links.to(installation)))
        .toList();
  }

  @Override
  public Optional<Surface> surface(Installation installation) {
    return Optional.empty();
  }

  @Override
  public List<Performance> performance(Installation installation) {
    return List.of();
  }
}
