package org.sunkeeper.it.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sunkeeper.it.rig.TestSite.number;

import jakarta.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.TestSite;

/** Prices and spans, on a simulated array with an injected fault from 28 April to 2 May. */
class LedgerIT {
  private static final Api ADMIN = Product.shared().admin();
  private static final String TARIFFS =
      """
      [{"from": "2024-05-01", "pricePerKwh": 0.2, "hours": [{"from": "05:00", "to": "23:00", "pricePerKwh": 0.5}]}]
      """;

  private static TestSite site(String key) {
    TestSite site = TestSite.register(ADMIN, key, Simulated.PLANT, true);
    PvSamples samples =
        Simulated.scaled(Simulated.healthy(34), Simulated.at(27, 11), Simulated.at(31, 15), 0.5);
    site.upload(
        TestSite.csv(
            samples.between(Simulated.at(22, 0), Long.MAX_VALUE), Simulated.MADRID.zone()));
    site.analyse();
    return site;
  }

  private static JsonObject fault(TestSite site) {
    return site.alarms().stream()
        .filter(alarm -> alarm.getString("kind").equals("PV_FAULT"))
        .findFirst()
        .orElseThrow();
  }

  private static double sum(TestSite site, String from, String to, String field) {
    return site.findings("losses?from=" + from + "&to=" + to).stream()
        .filter(entry -> entry.getString("cause").equals("FAULTS"))
        .mapToDouble(entry -> number(entry, field))
        .sum();
  }

  private static List<JsonObject> april(Api reader) {
    return reader.get("reports").list().stream()
        .filter(report -> report.getString("from").equals("2024-04-01"))
        .toList();
  }

  private static double price(TestSite site, String from, String to) {
    return sum(site, from, to, "lostMoney") / sum(site, from, to, "lostKwh");
  }

  @Test
  void eachLossHasThePriceOfItsOwnTime() {
    TestSite site = site("priced");
    double closedAt = number(fault(site), "lostMoney");
    ADMIN.put(site.path("tariffs"), "[{\"from\": \"2024-06-01\", \"pricePerKwh\": 0.9}]").list();
    site.analyse();
    assertThat(number(fault(site), "lostMoney")).isEqualTo(closedAt);

    assertThat(ADMIN.put(site.path("tariffs"), TARIFFS).list())
        .isEqualTo(ADMIN.get(site.path("tariffs")).list());
    String hours =
        IntStream.range(0, 24)
            .mapToObj(hour -> "02.05.2024 %02d:00;300,0\n".formatted(hour))
            .collect(Collectors.joining());
    assertThat(ADMIN.post(site.path("tariffs/hourly"), "Zeit;USD/MWh\n" + hours).object())
        .isEqualTo(ADMIN.get(site.path("tariffs/hourly")).object());
    assertThat(price(site, "2024-04-01", "2024-05-01")).isCloseTo(0.12, within(1e-5));
    assertThat(price(site, "2024-05-01", "2024-05-02")).isCloseTo(0.5, within(1e-5));
    assertThat(price(site, "2024-05-02", "2024-05-03")).isCloseTo(0.3, within(1e-5));
    assertThat(List.of(fault(site), site.findings("faults").get(0)))
        .allSatisfy(
            told -> {
              assertThat(number(told, "lostMoney"))
                  .isCloseTo(sum(site, "2024-04-01", "2024-06-01", "lostMoney"), within(1e-4));
              assertThat(number(told, "lostKwh"))
                  .isCloseTo(sum(site, "2024-04-01", "2024-06-01", "lostKwh"), within(1e-4));
            });

    assertThat(
            ADMIN
                .put(site.path("tariffs"), "[{\"from\": \"soon\", \"pricePerKwh\": 1}]")
                .problem(400))
        .contains("from");
    assertThat(ADMIN.send("DELETE", site.path("tariffs/hourly"), "").status()).isEqualTo(204);
    assertThat(price(site, "2024-05-02", "2024-05-03")).isCloseTo(0.5, within(1e-5));
  }

  @Test
  void aReportHoldsItsOwnMonthAndSaysWhenItsFindingsHaveChanged() throws Exception {
    TestSite site = site("month-end");
    ADMIN.put(site.path("tariffs"), TARIFFS).list();
    int report =
        ADMIN
            .post(site.path("performance/report?wait=true"), "{\"date\": \"2024-04-15\"}")
            .object()
            .getInt("id");
    assertThat(SameFigures.pdf(ADMIN, report))
        .contains(Figures.money(sum(site, "2024-04-01", "2024-05-01", "lostMoney"), "USD"))
        .doesNotContain(Figures.money(number(fault(site), "lostMoney"), "USD"));
    Api reader = ADMIN.asNewPerson("reader", "MANAGER", "month-end");
    assertThat(april(reader)).extracting(one -> one.getBoolean("outdated")).containsExactly(false);

    ADMIN
        .post(
            site.path("installations/array/fault-answers"),
            "{\"at\": \"2024-04-29T12:00\", \"answer\": \"DISMISSED\"}")
        .object();
    site.analyse();
    Patience.until("the report is outdated", () -> april(reader).get(0).getBoolean("outdated"));
    try (Browser browser = new Browser(ADMIN.root())) {
      browser
          .open("/reports")
          .logIn("reader", Api.passwordOf("reader"))
          .sees("Its findings have changed since.")
          .looksRight("reports-outdated")
          .click("Write it again");
      Patience.until(
          "it is written again",
          () -> april(reader).stream().noneMatch(one -> one.getBoolean("outdated")));
    }
    int written = april(reader).get(0).getInt("id");
    assertThat(List.of(reader.post("reports/" + written + "/rewrite?wait=true", "").object()))
        .isEqualTo(april(reader));
  }

  @Test
  void aManagerEntersTariffsAndSeesOneDaysLoss(@TempDir Path folder) throws Exception {
    TestSite site = site("tariffed");
    ADMIN.asNewPerson("tara", "MANAGER", "tariffed");
    try (Browser browser = new Browser(ADMIN.root())) {
      browser
          .open("/tariffs?site=tariffed")
          .logIn("tara", Api.passwordOf("tara"))
          .sees("There is no tariff")
          .press("tariffs:add")
          .set(By.id("tariffs:rows:0:from"), "2024-05-01")
          .type("tariffs:rows:0:pricePerKwh", "0.25")
          .press("tariffs:rows:0:addHours")
          .set(By.id("tariffs:rows:0:hours:0:from"), "22:00")
          .set(By.id("tariffs:rows:0:hours:0:to"), "04:00")
          .type("tariffs:rows:0:hours:0:pricePerKwh", "0.1")
          .press("tariffs:save")
          .sees("The tariffs are saved")
          .upload(
              Files.writeString(
                  folder.resolve("prices.csv"),
                  "time,price\n2024-06-01 10:00,0.2\n2024-06-01 11:00,0.4\n"))
          .sees("2 prices")
          .looksRight("tariffs")
          .passesAxe();
      assertThat(price(site, "2024-05-01", "2024-05-02")).isCloseTo(0.25, within(1e-5));

      browser
          .open("/pv-array?site=tariffed&installation=array&first=2024-05-01&last=2024-05-01")
          .looksRight("array-one-day");
      assertThat(browser.figure("Money lost"))
          .isEqualTo(Figures.money(sum(site, "2024-05-01", "2024-05-02", "lostMoney"), "USD"));
    }
  }

  @Test
  void exchangeRatesAreKeptAndChecked() {
    String rates =
        "{\"rates\": [{\"currency\": \"EUR\", \"worth\": 1}, {\"currency\": \"usd\", \"worth\":"
            + " %s}]}";
    JsonObject saved = ADMIN.put("exchange-rates", rates.formatted(0.9)).object();

    assertThat(ADMIN.put("exchange-rates", rates.formatted(0)).problem(400)).contains("worth");
    assertThat(ADMIN.get("exchange-rates").object()).isEqualTo(saved).asString().contains("USD");
  }
}
