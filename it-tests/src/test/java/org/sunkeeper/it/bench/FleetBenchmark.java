package org.sunkeeper.it.bench;

import java.util.Comparator;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.crews.FleetYear;

/** The plan against two rivals, each at the setting that turns out best for that very year. */
class FleetBenchmark {
  @Test
  void aSimulatedYear() {
    Report.table(
        "A simulated year of 50 sites and 3 crews",
        "Seed",
        "Policy",
        "Cleanings",
        "Lost revenue",
        "Cleaning",
        "Travel",
        "Total",
        "The plan saves");
    SoftAssertions targets = new SoftAssertions();
    for (long seed = 301; seed <= 303; seed++) {
      FleetYear year = new FleetYear(seed);
      FleetYear.Bill plan = year.planned();
      row(seed, "Sunkeeper's plan", plan, "");
      targets
          .assertThat(
              percentSaved(
                  seed,
                  plan,
                  IntStream.rangeClosed(7, 365),
                  year::everyFixed,
                  days -> "Every " + days + " days"))
          .isGreaterThanOrEqualTo(10);
      targets
          .assertThat(
              percentSaved(
                  seed,
                  plan,
                  IntStream.rangeClosed(0, 40),
                  halves -> year.dirtiestFirst(halves / 200.0),
                  halves -> Report.format("Dirtiest first, from a loss of %.1f %%", halves / 2.0)))
          .isPositive();
    }
    targets.assertAll();
  }

  private static double percentSaved(
      long seed,
      FleetYear.Bill plan,
      IntStream settings,
      IntFunction<FleetYear.Bill> rival,
      IntFunction<String> name) {
    Map.Entry<Integer, FleetYear.Bill> best =
        settings
            .mapToObj(setting -> Map.entry(setting, rival.apply(setting)))
            .min(Comparator.comparing(entry -> entry.getValue().total()))
            .orElseThrow();
    double percent = 100 * (1 - plan.total() / best.getValue().total());
    row(seed, name.apply(best.getKey()), best.getValue(), Report.format("%.1f %%", percent));
    return percent;
  }

  private static void row(long seed, String policy, FleetYear.Bill bill, String saved) {
    Report.row(
        seed,
        policy,
        bill.cleanings(),
        Report.format("%,.0f", bill.lost()),
        Report.format("%,.0f", bill.cleaning()),
        Report.format("%,.0f", bill.travel()),
        Report.format("%,.0f", bill.total()),
        saved);
  }
}
