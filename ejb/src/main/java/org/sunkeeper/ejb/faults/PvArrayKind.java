package org.sunkeeper.ejb.faults;

import static org.sunkeeper.ejb.kinds.SensorNeed.Degree.ESSENTIAL;
import static org.sunkeeper.ejb.kinds.SensorNeed.Degree.USABLE;
import static org.sunkeeper.ejb.kinds.SensorNeed.Degree.WANTED;
import static org.sunkeeper.ejb.kinds.SensorNeed.Proposal.INSTALLATION;
import static org.sunkeeper.ejb.kinds.SensorNeed.Proposal.SITE;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.Incident;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.History;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.analytics.faults.Yardstick;
import org.sunkeeper.analytics.ledger.Booking;
import org.sunkeeper.analytics.ledger.LossCause;
import org.sunkeeper.analytics.output.EnergyNotes;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Mounting;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.kinds.Field;
import org.sunkeeper.ejb.kinds.FieldType;
import org.sunkeeper.ejb.kinds.FindingRow;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.kinds.OutputTrial;
import org.sunkeeper.ejb.kinds.Plottable;
import org.sunkeeper.ejb.kinds.RatedPlane;
import org.sunkeeper.ejb.kinds.SensorMend;
import org.sunkeeper.ejb.kinds.SensorNeed;
import org.sunkeeper.ejb.models.ModelRegistry;
import org.sunkeeper.ejb.plant.DescribedKind;
import org.sunkeeper.ejb.plant.Equipment;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.FaultMarks;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.ledger.PriceLists;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;

/** PV arrays, as the rest of the application meets them. */
@ApplicationScoped
public class PvArrayKind implements DescribedKind {
  private static final Field PLANES =
      Field.of(PvArrays.PLANES, "", new FieldType.Planes()).seldom();
  private static final Field MAX_ANGLE =
      Field.number("maxAngle", "°", 1, 90).within(PvArrays.TRACKER);

  public static final KindDescription DESCRIPTION =
      new KindDescription(
          PvArrays.TYPE,
          "array",
          Bundle.of(PvArrayKind.class),
          Surface.after(
              Field.count("modulesPerString", 1, 200),
              Field.count("strings", 1, 100_000).initially("1").unless(PLANES),
              Field.number("modulePowerW", "Wp", 0.01, 10_000),
              Field.number("tilt", "°", 0, 90).unless(PLANES),
              Field.number("azimuth", "°", 0, 360).unless(PLANES).unless(MAX_ANGLE),
              Field.number("inverterLimitW", "W", 1, 2e9).optional(),
              Field.number("moduleVmpV", "V", 0.1, 1500).optional(),
              Field.number("moduleImpA", "A", 0.01, 100).optional(),
              Field.number("moduleVocV", "V", 0.1, 1500).optional(),
              Field.number(PvArrays.HEAT_COEFFICIENT, "%/K", -1, 0).optional(),
              Field.of("inverter", "", new FieldType.Text()).seldom(),
              PLANES,
              MAX_ANGLE,
              Field.number("axisAzimuth", "°", 0, 360).optional().within(PvArrays.TRACKER),
              Field.number("groundCoverRatio", "", 0.01, 0.99).optional().within(PvArrays.TRACKER),
              Field.of("backtracking", "", new FieldType.Flag())
                  .optional()
                  .within(PvArrays.TRACKER)),
          List.of(
              SensorNeed.of(
                      "power",
                      ESSENTIAL,
                      INSTALLATION,
                      Quantity.DC_POWER,
                      Quantity.AC_POWER,
                      Quantity.DC_VOLTAGE,
                      Quantity.DC_CURRENT,
                      Quantity.ENERGY_COUNTER,
                      Quantity.INTERVAL_ENERGY)
                  .metWhen(PvArrays::hasOutput),
              SensorNeed.of("irradiance", WANTED, SITE, Quantity.POA_IRRADIANCE, Quantity.GHI)
                  .metWhen(array -> Yardsticks.of(array).isEmpty()),
              SensorNeed.of(
                  "temperature",
                  USABLE,
                  SITE,
                  Quantity.MODULE_TEMPERATURE,
                  Quantity.AIR_TEMPERATURE)),
          Set.of(
              KindDescription.Trait.OWN_PAGE,
              KindDescription.Trait.USUAL,
              KindDescription.Trait.DATED));

  @Inject PvSensors sensors;
  @Inject OutputProblems output;
  @Inject FaultModels models;
  @Inject FaultMarks marks;
  @Inject PvAnalysis analysis;
  @Inject RegistrationChecks registration;
  @Inject ArraySurveys surveys;
  @Inject ModelRegistry registry;
  @Inject PvStatus status;
  @Inject PvProblems problems;
  @Inject PvDays days;
  @Inject PriceLists prices;
  @Inject FaultEpisodes episodes;
  @Inject PvPlots plots;

  /** A plant's inverters are mostly alike, and so are their first models. */
  private volatile Map.@Nullable Entry<PvPlant, Candidate> lastOfNameplate;

  @Override
  public KindDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void checkTogether(Fields fields) {
    if (fields.has(PvArrays.PLANES) && fields.has(PvArrays.TRACKER)) {
      throw fields.refuse(PvArrays.PLANES, DESCRIPTION.text("refusal.planesAndTracker"));
    }
    int strings = PvArrays.planes(fields).stream().mapToInt(Mounting.Part::strings).sum();
    if (strings > 0 && fields.has("strings") && fields.number("strings") != strings) {
      throw fields.refuse("strings", DESCRIPTION.text("refusal.stringsOfPlanes", strings));
    }
  }

  /** What is still found without POA irradiance depends on what the array is compared with. */
  @Override
  public List<String> skipped(Installation installation) {
    if (!DESCRIPTION.hasEssentials(installation)) {
      return DESCRIPTION.skipped(installation);
    }
    return Yardsticks.of(installation).stream()
        .map(
            yardstick ->
                DESCRIPTION.text(
                    yardstick == Yardstick.ROUGH_SUN ? "skipped.withGhi" : "skipped.withoutGhi",
                    DESCRIPTION.text(
                        PvArrays.hasEnergyAlone(installation)
                            ? "need.irradianceAndPower"
                            : "need.irradiance"),
                    Figures.percent(yardstick.smallestLoss())))
        .toList();
  }

  @Override
  public String analysedFacts(Installation installation) {
    return configuration(installation)
        + PvArrays.plant(installation).datasheet()
        + PvControls.facts(installation)
        + (Yardsticks.wantsNearbySites(installation) && installation.site().sharesLight())
        + (Yardsticks.usesNeighbours(installation)
            ? Yardsticks.neighbours(installation).stream().map(this::configuration).toList()
            : List.of());
  }

  @Override
  public List<Problem> problems(Installation installation, Instant asOf) {
    return Stream.concat(
            output.of(installation).stream(),
            MisplacedSensors.problems(installation, asOf).stream())
        .toList();
  }

  @Override
  public List<Incident> incidents(List<Installation> installations, Instant asOf) {
    return problems.of(installations, asOf);
  }

  @Override
  public Optional<SensorMend> mend(Installation installation, Sensor sensor) {
    return output.mend(installation, sensor).or(() -> MisplacedSensors.mend(installation, sensor));
  }

  @Override
  public Optional<OutputTrial> trial(Installation installation, Map<String, Series> received) {
    return OutputTrials.of(installation, received);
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
    return Stream.of(
            facts.map(String::valueOf),
            array.isOnePlane() ? Stream.<String>of() : Stream.of(array.mounting().toString()),
            DESCRIPTION.sensorMeanings(installation),
            Irradiances.departures(installation))
        .flatMap(some -> some)
        .collect(Collectors.joining(" "));
  }

  @Override
  public Candidate firstModel(Installation installation) {
    PvPlant plant = PvArrays.plant(installation);
    Map.Entry<PvPlant, Candidate> last = lastOfNameplate;
    if (last == null || !last.getKey().equals(plant)) {
      last = Map.entry(plant, models.ofNameplate(plant));
      lastOfNameplate = last;
    }
    return last.getValue();
  }

  @Override
  public int historyDays(Installation installation) {
    int count = sensors.comparableDays(installation, Equipment.present(installation).days()).size();
    return count < History.DAYS_NEEDED ? 0 : count;
  }

  @Override
  public Attempt train(Installation installation, TimeSpan span, Optional<ModelVersion> rival) {
    List<String> missing = skipped(installation);
    if (!missing.isEmpty()) {
      return Attempt.impossible(missing.get(0));
    }
    PvPlant plant = PvArrays.plant(installation);
    Equipment.Period present = Equipment.present(installation);
    History history =
        new History(
            plant,
            sensors.history(installation, span.within(present.span())),
            marks.spansOf(installation),
            surveys.read(installation, present.days()).within(present.days()));
    if (history.usableDays() < History.DAYS_NEEDED) {
      return Attempt.impossible(
          DESCRIPTION.text("training.tooFewDays", history.usableDays(), History.DAYS_NEEDED));
    }
    return new Attempt(
        Optional.of(
            models.train(
                plant, history, installation.site().simulated(), rival.map(ModelVersion::content))),
        "");
  }

  @Override
  public void prepare(Installation installation, Days changed) {
    registration.renew(installation, changed);
    // Without a model that fits, its settings have changed, and with them every day.
    surveys.update(installation, registry.fitting(installation).isPresent() ? changed : Days.ALL);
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

  @Override
  public Map<LocalDate, Double> exposedShares(Installation installation) {
    return days.exposedShares(installation);
  }

  /** Recurring shade is booked on all its days, and not only on those of its episodes. */
  @Override
  public List<Booking> bookings(Installation installation, Days span, Set<LossCause> causes) {
    Location location = installation.site().location();
    List<Booking> bookings = new ArrayList<>();
    if (!Collections.disjoint(causes, LossCause.ofFaults())) {
      TimeSpan time = TimeSpan.of(span, location.zone());
      episodes.overlapping(installation, time.from(), time.to()).stream()
          .flatMap(episode -> episode.bookings().stream())
          .filter(booking -> booking.cause() != LossCause.SHADING)
          .forEach(bookings::add);
    }
    if (causes.contains(LossCause.SHADING)) {
      days.shadeKwh(installation, span)
          .forEach(
              (date, kwh) -> bookings.add(Booking.ofDay(LossCause.SHADING, date, location, kwh)));
    }
    if (causes.contains(LossCause.CURTAILMENT)) {
      days.curtailed(installation, span).stream()
          .flatMap(day -> day.runs().stream())
          .filter(run -> run.faultClass().equals(FaultClass.CURTAILED))
          .forEach(
              run ->
                  bookings.add(
                      new Booking(
                          LossCause.CURTAILMENT, run.startMs(), run.endMs(), run.lostKwh())));
    }
    return bookings;
  }

  @Override
  public List<Plottable> plottables(Installation installation, TimeSpan span) {
    return PvPlots.ALL;
  }

  @Override
  public Series plot(Installation installation, String name, TimeSpan span) {
    return plots.of(installation, name, span);
  }

  @Override
  public List<String> evidence(Installation installation, TimeSpan span) {
    return plots.evidence(installation, span);
  }

  @Override
  public List<FindingRow> findings(Installation installation, TimeSpan span) {
    Site site = installation.site();
    Stream<FindingRow> daily =
        days.between(installation, span.days(site.location().zone())).stream()
            .flatMap(
                day ->
                    Stream.of(
                            FindingRow.ofDay("energy", day.date(), day.energy().energyKwh(), "kWh")
                                .map(row -> row.with(detail(day.notes()))),
                            FindingRow.ofDay(
                                    "expected energy",
                                    day.date(),
                                    day.energy().expectedKwh(),
                                    "kWh")
                                .map(row -> row.with(day.notes().side())),
                            FindingRow.ofDay(
                                    "lost to shade", day.date(), day.shade().lostKwh(), "kWh")
                                .filter(row -> day.shade().lostKwh() > 0),
                            FindingRow.ofDay(
                                "performance ratio",
                                day.date(),
                                day.energy().performanceRatio(),
                                ""))
                        .flatMap(rows -> rows));
    Stream<FindingRow> faults =
        episodes.overlapping(installation, span.from(), span.to()).stream()
            .map(episode -> Loss.of(installation, episode, prices.of(site)))
            .map(
                loss ->
                    new FindingRow(
                        "fault",
                        loss.start(),
                        loss.end(),
                        loss.lostKwh(),
                        "kWh lost",
                        detail(loss.faultClass())
                            + (loss.strings().isEmpty()
                                ? ""
                                : " " + String.join(", ", loss.strings()))));
    return Stream.concat(daily, faults).toList();
  }

  @Override
  public Optional<RatedPlane> ratedPlane(Installation installation) {
    PvArray array = PvArrays.nameplate(installation);
    return Optional.of(new RatedPlane(array.ratedPowerW(), array.tilt(), array.azimuth()));
  }

  /** Its state, and then its count, its per cent or its cause. */
  private static String detail(FaultClass faultClass) {
    State state = faultClass.state();
    if (faultClass.count() == 0 || state == State.TRACKER_STALLED) {
      return state.name();
    }
    return state
        + " "
        + (EpisodeAnswer.isCounted(state) ? faultClass.count() : EpisodeAnswer.kindOf(faultClass));
  }

  private static String detail(EnergyNotes notes) {
    return notes.side()
        + (notes.estimated() > 0 ? " estimated" : "")
        + (notes.partial() > 0 ? " partial" : "");
  }
}
