package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.faults.History;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.Yardstick;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.InstallationKind;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.persistence.faults.FaultMarks;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** PV arrays, as the rest of the application meets them. */
@ApplicationScoped
public class PvArrayKind implements InstallationKind {
  private static final List<Quantity> USED =
      List.of(
          Quantity.DC_POWER,
          Quantity.AC_POWER,
          Quantity.DC_VOLTAGE,
          Quantity.DC_CURRENT,
          Quantity.GHI,
          Quantity.ENERGY_COUNTER,
          Quantity.INTERVAL_ENERGY,
          Quantity.POA_IRRADIANCE,
          Quantity.MODULE_TEMPERATURE,
          Quantity.AIR_TEMPERATURE);

  @Inject PvArrays arrays;
  @Inject FaultModels models;
  @Inject FaultMarks marks;
  @Inject PvAnalysis analysis;
  @Inject PvStatus status;
  @Inject PvProblems problems;
  @Inject PvDays days;

  @Override
  public String type() {
    return PvArrays.TYPE;
  }

  @Override
  public JsonObject specification(Fields fields) {
    JsonObjectBuilder stored =
        JsonText.JSON
            .createObjectBuilder()
            .add("modulesPerString", fields.wholeNumber("modulesPerString", 1, 200))
            .add("strings", fields.wholeNumber("strings", 1, 100_000))
            .add("modulePowerW", fields.number("modulePowerW", 0.01, 10_000))
            .add("tilt", fields.number("tilt", 0, 90))
            .add("azimuth", fields.number("azimuth", 0, 360));
    addIfGiven(stored, fields, "moduleVmpV", 0.1, 1500);
    addIfGiven(stored, fields, "moduleImpA", 0.01, 100);
    addIfGiven(stored, fields, "moduleVocV", 0.1, 1500);
    addIfGiven(stored, fields, "inverterLimitW", 1, 2e9);
    addIfGiven(stored, fields, PvArrays.HEAT_COEFFICIENT, -1, 0);
    Surface.check(fields, stored);
    return stored.build();
  }

  private static void addIfGiven(
      JsonObjectBuilder stored, Fields fields, String name, double least, double most) {
    fields.optionalNumber(name, least, most).ifPresent(value -> stored.add(name, value));
  }

  @Override
  public List<String> skipped(Installation installation) {
    if (PvArrays.powerSource(installation).isEmpty()) {
      return List.of(
          "Energy and fault classes need a sensor of DC_POWER or AC_POWER, or of DC_VOLTAGE and"
              + " DC_CURRENT. ENERGY_COUNTER or INTERVAL_ENERGY gives the energy alone.");
    }
    return Yardsticks.of(installation).stream()
        .map(
            yardstick ->
                "Small faults and the soiling ratio need an irradiance sensor in the array's plane"
                    + " (POA_IRRADIANCE)"
                    + (PvArrays.hasEnergyAlone(installation)
                        ? ", and one of power (DC_POWER or AC_POWER). "
                        : ". ")
                    + (yardstick == Yardstick.ROUGH_SUN
                        ? ""
                        : "Expected energy needs irradiance too. ")
                    + "Until then it shows outages, and losses from "
                    + Figures.percent(yardstick.smallestLoss())
                    + ".")
        .toList();
  }

  @Override
  public String analysedFacts(Installation installation) {
    return configuration(installation)
        + PvArrays.plant(installation).datasheet()
        + (Yardsticks.usesNeighbours(installation)
            ? Yardsticks.neighbours(installation).stream().map(this::configuration).toList()
            : List.of());
  }

  @Override
  public List<Problem> problems(Installation installation, Instant asOf) {
    return problems.of(installation);
  }

  @Override
  public String configuration(Installation installation) {
    PvArray array = PvArrays.nameplate(installation);
    Location location = installation.site().location();
    Stream<Object> facts =
        Stream.of(
            array.modulesPerString(),
            array.strings(),
            array.modulePowerW(),
            array.tilt(),
            array.azimuth(),
            array.inverterLimitW().orElse(0),
            location.latitude(),
            location.longitude(),
            location.zone());
    Stream<String> sensors =
        USED.stream()
            .flatMap(quantity -> installation.sensors(quantity).stream())
            .map(Sensor::meaning)
            .sorted();
    return Stream.concat(facts.map(String::valueOf), sensors).collect(Collectors.joining(" "));
  }

  @Override
  public Candidate firstModel(Installation installation) {
    return models.ofNameplate(PvArrays.plant(installation));
  }

  @Override
  public int historyDays(Installation installation) {
    int count = arrays.comparableDays(installation, Days.ALL).size();
    return count < History.DAYS_NEEDED ? 0 : count;
  }

  @Override
  public Attempt train(Installation installation, TimeSpan span, Optional<ModelVersion> rival) {
    List<String> missing = skipped(installation);
    if (!missing.isEmpty()) {
      return Attempt.impossible(missing.get(0));
    }
    PvPlant plant = PvArrays.plant(installation);
    History history =
        new History(plant, arrays.history(installation, span), marks.spansOf(installation));
    if (history.usableDays() < History.DAYS_NEEDED) {
      return Attempt.impossible(
          "%d of %d days collected. Training needs that many days with sun and with power that fits the sensor's unit. Until then the array is judged by its nameplate."
              .formatted(history.usableDays(), History.DAYS_NEEDED));
    }
    return new Attempt(
        Optional.of(
            models.train(
                plant, history, installation.site().simulated(), rival.map(ModelVersion::content))),
        "");
  }

  @Override
  public void analyse(Installation installation, ModelVersion model, Days changed) {
    analysis.update(installation, model, changed);
  }

  @Override
  public Status status(Installation installation) {
    return status.of(installation);
  }

  @Override
  public Optional<Surface> surface(Installation installation) {
    return Optional.of(Surface.of(installation, PvArrays.nameplate(installation).ratedPowerW()));
  }

  @Override
  public List<Performance> performance(Installation installation) {
    return days.performances(installation);
  }
}
