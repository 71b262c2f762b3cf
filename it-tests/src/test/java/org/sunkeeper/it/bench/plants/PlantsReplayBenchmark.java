package org.sunkeeper.it.bench.plants;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.sunkeeper.it.bench.Report;

/** The ordinary plants as their operators live them: a day at a time, from the first. */
class PlantsReplayBenchmark {
  @Test
  void alarmsAsTheReadingsArrive() {
    List<Plant> plants =
        Plant.chosen().stream().filter(one -> !HealthyTime.of(one).byArray().isEmpty()).toList();
    assumeFalse(plants.isEmpty(), "A replay needs a plant with healthy labels");
    Report.table(
        "Ordinary plants replayed daily",
        "Plant",
        "Healthy array-years",
        "False alarms ever open, a year",
        "False, but over within a day",
        "Sensor alarms",
        "Labelled outages, the same day",
        "Injected outages, the same day",
        "Injected losses, in two sunny days",
        "Their sunny days: median, worst");
    Replay total =
        PlantRuns.each("Replay", plants, plant -> row(plant.name(), Replay.of(plant))).stream()
            .reduce(Replay::plus)
            .orElseThrow();
    row("All", total);
    Report.row("Target", "", "at most 1", "", "", "all, or listed", "all", "all", "");

    SoftAssertions targets = new SoftAssertions();
    targets
        .assertThat((double) total.falseOpen().size())
        .as("false alarms")
        .isLessThanOrEqualTo(total.healthyYears());
    for (Awaited.Kind kind : Awaited.Kind.values()) {
      targets
          .assertThat(total.awaited(kind))
          .as("late alarms: " + Report.words(kind))
          .filteredOn(one -> !one.isAlarmedInTime())
          .filteredOn(one -> kind != Awaited.Kind.LABELLED_OUTAGE || !one.isOnlyListedInTime())
          .isEmpty();
    }
    targets.assertAll();
  }

  private static Replay row(String name, Replay replay) {
    List<Awaited> losses = replay.awaited(Awaited.Kind.INJECTED_LOSS);
    Report.row(
        name,
        Report.format("%.2f", replay.healthyYears()),
        Cells.perYear(replay.falseOpen().size(), replay.healthyYears()),
        replay.falseBrief().size(),
        replay.sensorAlarms().size(),
        inTime(replay.awaited(Awaited.Kind.LABELLED_OUTAGE)),
        inTime(replay.awaited(Awaited.Kind.INJECTED_OUTAGE)),
        inTime(losses),
        delays(losses));
    return replay;
  }

  private static String inTime(List<Awaited> awaited) {
    double[] listed =
        awaited.stream()
            .filter(Awaited::isOnlyListedInTime)
            .mapToDouble(Awaited::listedMoney)
            .sorted()
            .toArray();
    return Cells.share(awaited.stream().filter(Awaited::isAlarmedInTime).count(), awaited.size())
        + (listed.length == 0
            ? ""
            : "; "
                + listed.length
                + Report.format(" only listed, at up to %.2f EUR", listed[listed.length - 1]));
  }

  private static String delays(List<Awaited> losses) {
    List<String> days =
        losses.stream()
            .map(Awaited::sunnyDays)
            .sorted()
            .map(count -> count.isInfinite() ? "never" : Report.format("%.0f", count))
            .toList();
    return days.isEmpty() ? "–" : days.get(days.size() / 2) + ", " + days.get(days.size() - 1);
  }
}
