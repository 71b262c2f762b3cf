package org.sunkeeper.it.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sunkeeper.it.rig.TestSite.number;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.DustySite;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/** Through the routes, on a simulated array with injected dirt. */
class SoilingIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final DustySite DUSTY = DustySite.register(ADMIN, "soiled", "Soiled site");
  private static final TestSite SITE = DUSTY.site();
  private static final String TERMS = SITE.path("installations/array/cleaning-terms");

  private static JsonObject advice() {
    return ADMIN.get(SITE.path("installations/array/cleaning-advice")).object();
  }

  @Test
  void dirtShowsAsARatioWithItsRateAndAsNoFault() {
    assertThat(SITE.findings("faults")).isEmpty();
    assertThat(SITE.findings("soiling")).hasSize(3 * DustySite.INTERVAL_DAYS);
    assertThat(DUSTY.dirt().meanError(SITE.soilingRatios())).isLessThan(0.01);
    assertThat(SITE.findings("dry-spells"))
        .hasSize(3)
        .allSatisfy(
            spell ->
                assertThat(number(spell, "soilingRatePerDay"))
                    .isCloseTo(DustySite.RATE_PER_DAY, within(0.0005)));
    assertThat(
            SITE.findings(
                "soiling?from=" + DUSTY.firstDay() + "&to=" + DUSTY.firstDay().plusDays(2)))
        .hasSize(2);
  }

  @Test
  void adviceFollowsTheCostOfACleaning() {
    ADMIN.put(TERMS, "{}").object();
    assertThat(advice().getString("standing")).isEqualTo("NEEDS_COST");

    DUSTY.withCost();
    double revenue =
        0.12
            * SITE.findings("daily").stream()
                .mapToDouble(
                    day ->
                        number(day, "energyKwh")
                            / DUSTY.dirt().ratio(LocalDate.parse(day.getString("date"))))
                .average()
                .orElseThrow();
    double closedForm = Math.sqrt(2 * 40 / (DustySite.RATE_PER_DAY * revenue));
    assertThat(number(advice(), "bestIntervalDays"))
        .isCloseTo(closedForm, within(0.15 * closedForm));
    assertThat(advice().getString("nextDate")).isEqualTo(DUSTY.washDay().toString());

    assertThat(ADMIN.put(TERMS, "{\"cleaningCost\": -1}").problem(400))
        .isEqualTo("cleaningCost must not be negative.");
    ADMIN.put(TERMS, "{\"cleaningCost\": 1000000}").object();
    assertThat(advice().toString())
        .contains("\"bestIntervalDays\":null,\"nextDate\":null", "Cleaning does not pay here");
  }

  @Test
  void aGaugeThatIsAddedLaterTellsRainFromAWashByHand() {
    assertThat(DUSTY.dirt().f1(SITE.cleaningDates())).isGreaterThanOrEqualTo(0.8);
    assertThat(SITE.findings("cleanings"))
        .extracting(one -> one.getString("cause") + " " + one.getString("method"))
        .containsExactly("UNKNOWN RECOVERY", "UNKNOWN RECOVERY");

    ADMIN
        .put(
            "sites/soiled",
            ADMIN
                .get("sites/soiled")
                .body()
                .replace(
                    "\"sensors\":[",
                    "\"sensors\":[{\"key\": \"rain\", \"quantity\": \"RAIN\", \"unit\": \"mm\"},"))
        .object();
    LocalDate rainy = DUSTY.dirt().washes().first();
    SITE.upload(
        DUSTY
            .firstDay()
            .datesUntil(DUSTY.washDay())
            .map(date -> date + " 02:00," + (date.equals(rainy) ? 12 : 0))
            .collect(Collectors.joining("\n", "time,rain\n", "")));
    SITE.analyse();

    assertThat(SITE.findings("cleanings"))
        .extracting(one -> one.getString("cause"))
        .containsExactly("RAIN", "MANUAL");
  }
}
