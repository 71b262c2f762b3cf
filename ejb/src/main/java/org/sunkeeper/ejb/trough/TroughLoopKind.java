package org.sunkeeper.ejb.trough;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.cleaning.Habit;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.trough.HotSpell;
import org.sunkeeper.analytics.trough.Lesson;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.analytics.trough.LoopSamples;
import org.sunkeeper.analytics.trough.LoopTraining;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.kinds.FindingRow;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.plant.DescribedKind;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.trough.TroughDays;

/** Trough loops, as the rest of the application meets them. */
@ApplicationScoped
public class TroughLoopKind implements DescribedKind {
  public static final KindDescription DESCRIPTION =
      new KindDescription(
          LoopDesign.TYPE,
          "loop",
          Bundle.of(TroughLoopKind.class),
          LoopDesign.FIELDS,
          LoopSensors.NEEDS,
          Set.of(KindDescription.Trait.OWN_PAGE, KindDescription.Trait.MANY_ALIKE));

  private static final int DAYS_BEFORE_CALIBRATING = 3;
  private static final int MOST_DAYS_SEARCHED = 120;

  /** About 1,500 m² of mirror, from a truck. */
  private static final double WATTS_WASHED_AN_HOUR = 1e6;

  @Inject LoopSensors sensors;
  @Inject TroughModels models;
  @Inject LoopAnalysis analysis;
  @Inject LoopStatus status;
  @Inject TroughDays days;

  @Override
  public KindDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void checkTogether(Fields fields) {
    LoopDesign.read(fields);
  }

  @Override
  public String configuration(Installation installation) {
    LoopDesign design = LoopDesign.of(installation);
    Loop loop = design.loop();
    Location location = installation.site().location();
    return Stream.of(
            Stream.of(
                loop.collector(),
                loop.lengthM(),
                loop.apertureM(),
                loop.innerDiameterM(),
                loop.outerDiameterM(),
                loop.fluid(),
                loop.axis()),
            loop.passive().stream().map(span -> span.fromM() + "-" + span.toM()),
            Stream.of(
                LoopSensors.flowShare(installation),
                location.latitude(),
                location.longitude(),
                location.zone()),
            DESCRIPTION.sensorMeanings(installation))
        .flatMap(part -> part.map(String::valueOf))
        .collect(Collectors.joining(" "));
  }

  /** A new limit changes the warnings, and must not cost the calibration. */
  @Override
  public String analysedFacts(Installation installation) {
    HotSpell.Limit limit = LoopDesign.of(installation).limit();
    return configuration(installation) + " " + limit.celsius() + " " + limit.marginC();
  }

  @Override
  public Candidate firstModel(Installation installation) {
    return models.ofDesign(LoopDesign.of(installation).loop());
  }

  @Override
  public int historyDays(Installation installation) {
    int count = sensors.calibrationDays(installation);
    return count < DAYS_BEFORE_CALIBRATING ? 0 : count;
  }

  /** Without a rival it trains on whatever there is, if only on the loop's dimensions. */
  @Override
  public Attempt train(Installation installation, TimeSpan span, Optional<ModelVersion> rival) {
    List<Lesson> lessons = lessons(installation, span);
    if (lessons.isEmpty() && rival.isEmpty()) {
      return new Attempt(Optional.of(firstModel(installation)), "");
    }
    LocalDate learnedUntil =
        rival.map(version -> version.provenance().lastDay()).orElse(LocalDate.MIN);
    long newDays = lessons.stream().filter(one -> one.date().isAfter(learnedUntil)).count();
    if (newDays < LoopTraining.heldOutDays(lessons.size())) {
      return Attempt.impossible(DESCRIPTION.text("training.tooFewDays"));
    }
    return new Attempt(
        Optional.of(
            models.train(
                LoopDesign.of(installation).loop(),
                lessons,
                installation.site().simulated(),
                rival.map(ModelVersion::content))),
        "");
  }

  /** The newest days that can be calibrated on, oldest first. */
  private List<Lesson> lessons(Installation installation, TimeSpan span) {
    Location location = installation.site().location();
    Loop loop = LoopDesign.of(installation).loop();
    return !LoopSensors.has(installation, Quantity.DNI)
        ? List.of()
        : sensors.days(installation, span.days(location.zone())).descendingSet().stream()
            .limit(MOST_DAYS_SEARCHED)
            .flatMap(
                date ->
                    Lesson.of(
                        date,
                        location,
                        new LoopSamples(loop, location, sensors.read(installation, date, span)))
                        .stream())
            .limit(LoopTraining.MOST_DAYS)
            .sorted(Comparator.comparing(Lesson::date))
            .toList();
  }

  @Override
  public void analyse(Installation installation, ModelVersion model, Days changed) {
    analysis.update(installation, analysedFacts(installation), model, changed);
  }

  @Override
  public void compare(List<Installation> installations) {
    analysis.compare(installations);
  }

  @Override
  public boolean isDirty(Installation installation) {
    return status.isDirty(installation);
  }

  @Override
  public Status status(Installation installation) {
    return status.of(installation);
  }

  @Override
  public List<Problem> problems(Installation installation, Instant asOf) {
    return status.problems(installation, asOf);
  }

  @Override
  public Optional<Double> heatKwh(Installation installation, Days span) {
    return days.between(installation, span).stream()
        .map(day -> Math.max(0, day.heat().gainedKwh()))
        .reduce(Double::sum);
  }

  @Override
  public Optional<Surface> surface(Installation installation) {
    return Optional.of(
        Surface.of(
            installation, LoopDesign.of(installation).loop().ratedW(), WATTS_WASHED_AN_HOUR));
  }

  @Override
  public List<Performance> performance(Installation installation) {
    Loop loop = LoopDesign.of(installation).loop();
    return days.between(installation, Days.ALL.widenedBy(2)).stream()
        .map(day -> day.performance(loop))
        .toList();
  }

  @Override
  public Habit soilingHabit(Installation installation) {
    return Habit.mirrors(
        days.standing(installation).peersEfficiency()
            / LoopDesign.of(installation).loop().collector().usualEfficiency());
  }

  @Override
  public List<FindingRow> findings(Installation installation, TimeSpan span) {
    List<LoopDay> within =
        days.between(installation, span.days(installation.site().location().zone()));
    Stream<FindingRow> fits =
        within.stream()
            .flatMap(
                day ->
                    day.fit() == null
                        ? Stream.empty()
                        : Stream.concat(
                            FindingRow.ofDay(
                                "optical efficiency", day.date(), day.fit().efficiency(), ""),
                            FindingRow.ofDay(
                                "heat loss", day.date(), day.fit().lossWPerM(), "W/m")));
    Stream<FindingRow> spells =
        LoopFindings.Overheating.within(installation, within, span).stream()
            .map(
                hot ->
                    new FindingRow(
                        hot.aboveLimit() ? "above the limit" : "near the limit",
                        hot.start(),
                        hot.end(),
                        hot.spell().peakC(),
                        "°C",
                        "segment " + hot.spell().segment()));
    return Stream.concat(fits, spells).toList();
  }
}
