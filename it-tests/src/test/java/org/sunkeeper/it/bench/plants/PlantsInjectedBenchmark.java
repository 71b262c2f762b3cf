package org.sunkeeper.it.bench.plants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sunkeeper.it.bench.Report;

/** Losses and sensor faults, injected into the ordinary plants, so that silence cannot win. */
class PlantsInjectedBenchmark {
  private static final long SEED = 1501;
  private static final int LOSSES_A_PLANT = 6;

  private final SoftAssertions targets = new SoftAssertions();

  /** An episode that was there long before covers a loss without having noticed it. */
  private record Cover(boolean found, boolean byNewEpisodes) {}

  @AfterEach
  void checkTargets() {
    targets.assertAll();
  }

  @Test
  void losses() {
    Report.table(
        "Losses of ten days, injected into ordinary plants",
        "Plant",
        "Loss",
        "Into",
        "Found",
        "By episodes that began with it",
        "Called");
    List<Cover> covers =
        PlantRuns.each("Losses", Plant.chosen(), PlantsInjectedBenchmark::losses).stream()
            .flatMap(List::stream)
            .toList();
    lossRow("All", "", "", covers, "");
    Report.row("Target", "", "", "95 %", "", "");
    targets
        .assertThat((double) covers.stream().filter(Cover::found).count())
        .as("losses found")
        .isGreaterThanOrEqualTo(0.95 * covers.size());
  }

  private static List<Cover> losses(Plant plant) {
    List<InjectedLoss> losses = InjectedLoss.losses(plant, LOSSES_A_PLANT, new Random(SEED));
    assertThat(losses).as(plant.name()).isNotEmpty();
    Findings found = PlantSite.analysed(InjectedLoss.into(plant, losses), "losses");
    List<Cover> covers = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    List<String> kinds = new ArrayList<>();
    for (InjectedLoss loss : losses) {
      Span near = loss.span().widened(3, 0);
      double coverage = found.coverage(loss.array(), loss.span(), episode -> true);
      double byNew =
          found.coverage(loss.array(), loss.span(), one -> near.contains(one.span().start()));
      covers.add(new Cover(coverage >= 0.5, byNew >= 0.5));
      List<SeenEpisode> episodes = found.episodes(loss.array(), loss.span());
      episodes.stream()
          .max(Comparator.comparingDouble(one -> one.span().daysWithin(loss.span())))
          .ifPresent(longest -> kinds.add(longest.kind()));
      notes.add(
          "%s %s %s, %.0f %% of it; episodes: %s"
              .formatted(
                  coverage >= 0.5 ? "found" : "MISSED",
                  loss.array(),
                  loss.span().in(plant.zone()),
                  100 * coverage,
                  SeenEpisode.summary(episodes)));
    }
    found.write(InjectedLoss.healthyBeside(plant, losses), notes);
    lossRow(
        plant.name(),
        Report.format("%.0f %%", 100 * InjectedLoss.shareAt(plant)),
        InjectedLoss.goesIntoUnlabelledTime(plant) ? "time without an event" : "healthy time",
        covers,
        Cells.counts(kinds));
    return covers;
  }

  private static void lossRow(
      String name, String size, String into, List<Cover> covers, String called) {
    Report.row(
        name,
        size,
        into,
        Cells.share(covers.stream().filter(Cover::found).count(), covers.size()),
        Cells.share(covers.stream().filter(Cover::byNewEpisodes).count(), covers.size()),
        called);
  }

  @Test
  void sensorFaults() {
    Report.table(
        "Faults injected into the irradiance sensors of ordinary plants",
        "Plant",
        "Sensor",
        "Step of +30 %",
        "Step of −30 %",
        "Drift to −30 %",
        "Freeze",
        "Blamed",
        "Array alarms",
        "Highest monthly ratio");
    List<SensorTrial> trials =
        PlantRuns.each("Sensors", Plant.chosen(), PlantsInjectedBenchmark::sensorFaults).stream()
            .flatMap(List::stream)
            .toList();
    sensorRow("All", "", Collections.nCopies(SensorFault.values().length, ""), trials);
    Report.row("Target", "", "", "", "", "", "90 %", "0", "at most 1.1");
    targets
        .assertThat((double) trials.stream().filter(SensorTrial::blamed).count())
        .as("faults blamed on their sensor")
        .isGreaterThanOrEqualTo(0.9 * trials.size());
    targets.assertThat(arrayAlarms(trials)).as("array alarms for a sensor's fault").isZero();
    targets
        .assertThat(trials.stream().filter(trial -> trial.highestRatio() > 1.1).count())
        .as("sensor faults with a monthly ratio above 1.1")
        .isZero();
  }

  private static List<SensorTrial> sensorFaults(Plant plant) {
    List<SensorTrial> all = new ArrayList<>();
    for (String sensor : plant.sensors(Plant.IRRADIANCE)) {
      Plant excerpt = SensorFault.excerpt(plant, sensor, new Random(SEED));
      Findings untouched = PlantSite.analysed(excerpt, sensor + "-untouched");
      untouched.write(HealthyTime.of(plant), List.of());
      List<SensorTrial> trials = new ArrayList<>();
      for (SensorFault fault : SensorFault.values()) {
        PlantRuns.progress("Sensors: " + plant.name() + " " + sensor + " " + Report.words(fault));
        trials.add(SensorTrial.run(untouched, sensor, fault));
      }
      sensorRow(plant.name(), sensor, trials.stream().map(SensorTrial::cell).toList(), trials);
      all.addAll(trials);
    }
    return all;
  }

  private static void sensorRow(
      String name, String sensor, List<String> faults, List<SensorTrial> trials) {
    List<Object> cells = new ArrayList<>(List.of(name, sensor));
    cells.addAll(faults);
    cells.add(Cells.share(trials.stream().filter(SensorTrial::blamed).count(), trials.size()));
    cells.add(arrayAlarms(trials));
    cells.add(
        Cells.number(
            "%.2f",
            trials.stream()
                .mapToDouble(SensorTrial::highestRatio)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN)));
    Report.row(cells.toArray());
  }

  private static int arrayAlarms(List<SensorTrial> trials) {
    return trials.stream().mapToInt(trial -> trial.arrayAlarms().size()).sum();
  }
}
