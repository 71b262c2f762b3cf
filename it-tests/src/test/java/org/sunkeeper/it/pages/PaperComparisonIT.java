package org.sunkeeper.it.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

class PaperComparisonIT {
  private static final String TITLES =
      "[...document.querySelectorAll('#paper svg')[%d].querySelectorAll('title')].map((one) =>"
          + " one.textContent).join()";

  /** A simulated array of 2 strings of 10, with one string out from noon on its last day. */
  @Test
  void aDayShowsThePapersClassesBesideOurs() throws Exception {
    PvPlant plant = Simulated.plant(10, 2, OptionalDouble.empty());
    PvSamples samples =
        Simulated.scaled(
            Simulated.healthy(plant, 5, Duration.ofMinutes(15)),
            Simulated.at(4, 12),
            Long.MAX_VALUE,
            0.5);
    TestSite site = TestSite.register(Product.shared().admin(), "paper", plant, true);
    site.upload(TestSite.csv(samples, plant.location().zone()));
    site.analyse();

    try (Browser browser = new Browser(Product.shared().address())) {
      browser
          .open("/")
          .logIn("admin", Product.PASSWORD)
          .open("/pv-array?site=paper&installation=array");
      assertThat(browser.text("body")).doesNotContain("Hussain");

      browser
          .click("Compare the last of these days with the published method")
          .sees("Hussain et al. (2020)");

      assertThat(browser.text("#paper"))
          .containsPattern("agree on [1-9]\\d of the [1-9]\\d samples")
          .contains("hidden Markov model");
      assertThat((String) browser.evaluate(TITLES.formatted(0)))
          .contains("to 12:00: Healthy")
          .containsPattern("12:00 to [\\d:]+: 1 string out");
      assertThat((String) browser.evaluate(TITLES.formatted(1)))
          .containsPattern("12:00 to [\\d:]+: 50.% of the array out");
      browser.looksRight("paper-comparison").passesAxe();

      browser.open("/pv-array?site=paper&installation=array&first=2024-03-01&last=2024-03-01");
      assertThat(browser.text("body"))
          .contains("Nothing could be judged")
          .doesNotContain("Hussain");
    }
  }
}
