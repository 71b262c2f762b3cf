package org.sunkeeper.it.bench.plants;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.sunkeeper.it.bench.Report;

/** The ordinary plants, each from its whole file and one analysis. */
class PlantsHindsightBenchmark {
  private final Map<String, Findings> untouched = new ConcurrentHashMap<>();

  @Test
  void episodesAgainstTheLabels() {
    List<Plant> plants = Plant.chosen();
    HindsightScore.table();
    HindsightScore total =
        PlantRuns.each("Hindsight", plants, this::score).stream()
            .reduce(HindsightScore::plus)
            .orElseThrow();
    total.row("All");
    Report.row("Target", "", "at most 0.5", "", "at most 0.5 %", "", "95 %", "at most 1.1", "", "");

    Report.table("The troubles of ordinary plants", "Plant", "Trouble", "Found");
    PlantRuns.each("Troubles", plants, this::troubles);

    SoftAssertions targets = new SoftAssertions();
    targets
        .assertThat((double) total.falseEpisodes())
        .as("false episodes")
        .isLessThanOrEqualTo(0.5 * total.healthyYears());
    targets
        .assertThat((double) total.healthy().faulty())
        .as("healthy samples called faulty")
        .isLessThanOrEqualTo(0.005 * total.healthy().judged());
    targets
        .assertThat((double) total.coveredEvents())
        .as("events of the right kind")
        .isGreaterThanOrEqualTo(0.95 * total.events());
    if (plants.stream().anyMatch(plant -> !plant.sensors(Plant.IRRADIANCE).isEmpty())) {
      targets.assertThat(total.highestRatio()).as("highest monthly ratio").isBetween(0.0, 1.1);
    }
    targets.assertAll();
  }

  private HindsightScore score(Plant plant) {
    Findings found = PlantSite.analysed(plant, "hindsight");
    untouched.put(plant.name(), found);
    found.write(
        HealthyTime.of(plant), plant.events().stream().map(event -> note(found, event)).toList());
    HindsightScore score = HindsightScore.of(found);
    score.row(plant.name());
    return score;
  }

  private static String note(Findings found, Label event) {
    return "%s %s %s %s, %.0f %% of it rightly; episodes: %s"
        .formatted(
            found.covers(event) ? "covered" : "MISSED",
            Report.words(event.what()),
            event.array(),
            event.span().in(found.plant().zone()),
            100 * found.coverage(event),
            SeenEpisode.summary(found.episodes(event.array(), event.span())));
  }

  private List<Trouble> troubles(Plant plant) {
    List<Trouble> troubles =
        Trouble.ALL.stream().filter(trouble -> trouble.plant().equals(plant.name())).toList();
    for (Trouble trouble : troubles) {
      Report.row(plant.name(), trouble.title(), trouble.found().apply(untouched.get(plant.name())));
    }
    return troubles;
  }
}
