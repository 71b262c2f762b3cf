package org.sunkeeper.it.ledger;

import static org.assertj.core.api.Assertions.within;
import static org.sunkeeper.it.rig.TestSite.number;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Browser;

/** Holds every page, route and report of a running product to its ledger. */
public record SameFigures(Api api, Browser browser, SoftAssertions softly) {
  private static final String DAILY = "Daily loss";
  private static final List<String> FAULTS = List.of("FAULTS", "OUTAGE");

  public static String pdf(Api api, int report) throws IOException {
    StringBuilder text = new StringBuilder();
    try (PdfReader pdf = new PdfReader(api.download("reports/" + report + ".pdf"))) {
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        text.append(new PdfTextExtractor(pdf).getTextFromPage(page));
      }
    }
    return text.toString();
  }

  /** The spans are drawn from the last two months. */
  public void check(Random random) throws IOException {
    browser.open("/portfolio");
    Map<String, String> portfolio = dailyLosses("#sites");
    browser.open("/soiling");
    Map<String, String> dirt = dailyLosses("#fleet");
    for (JsonObject site : api.get("sites").list()) {
      String key = site.getString("key");
      browser.open("/site?site=" + key);
      Map<String, String> lines = dailyLosses("#installations");
      double whole = amount(portfolio.get("site=" + key));
      softly
          .assertThat(lines.values().stream().mapToDouble(SameFigures::amount).sum())
          .as(key)
          .isCloseTo(whole, within(rounding(whole) * lines.size()));
      for (JsonObject installation :
          site.getJsonArray("installations").getValuesAs(JsonObject.class)) {
        String query = "site=" + key + "&installation=" + installation.getString("key");
        checkDailyLoss(site, installation, lines.get(query), dirt.get(query));
        if (installation.getString("type").equals("PV_ARRAY")) {
          LocalDate first = LocalDate.now(ZoneOffset.UTC).minusDays(1 + random.nextInt(60));
          checkSpan(
              site,
              installation.getString("key"),
              first,
              first.plusDays(random.nextInt(40)),
              lines.get(query));
        }
      }
      checkReport(site);
    }
  }

  /** By the query of each row's link. */
  @SuppressWarnings("unchecked")
  private Map<String, String> dailyLosses(String table) {
    return (Map<String, String>)
        browser.evaluate(
            """
            Object.fromEntries([...document.querySelectorAll('%s tbody tr')].map((row) =>
              [row.querySelector('a').search.slice(1), row.querySelector('[data-label="%s"] strong').innerText]))
            """
                .formatted(table, DAILY));
  }

  /** Large amounts show without cents. */
  private static double rounding(double amount) {
    return amount < 1000 ? 0.0051 : 0.5;
  }

  private static double amount(String shown) {
    String digits = shown == null ? "" : shown.replaceAll("[^\\d.]", "");
    return digits.isEmpty() ? 0 : Double.parseDouble(digits);
  }

  /** A site's page shows what the installation's alarms and its dirt cost together. */
  private void checkDailyLoss(JsonObject site, JsonObject installation, String line, String dirt) {
    double alarmed = 0;
    for (JsonObject alarm : api.get("alarms?open&site=" + site.getString("key")).list()) {
      if (alarm.getString("subject").equals(installation.getString("key"))
          && !alarm.isNull("lostPerDay")) {
        String daily = Figures.money(number(alarm, "lostPerDay"), site.getString("currency"));
        softly
            .assertThat(browser.open("/alarm?id=" + alarm.getInt("id")).figure(DAILY))
            .isEqualTo(daily);
        if (alarm.getString("kind").equals("CLEANING_OVERDUE")) {
          softly.assertThat(dirt).as(alarm.toString()).isEqualTo(daily);
        } else {
          alarmed += number(alarm, "lostPerDay");
        }
      }
    }
    softly
        .assertThat(amount(line))
        .as("%s, with dirt of %s", installation.getString("key"), dirt)
        .isCloseTo(alarmed + amount(dirt), within(2 * rounding(amount(line))));
  }

  private double booked(
      JsonObject site,
      String array,
      LocalDate first,
      LocalDate last,
      List<String> causes,
      String field) {
    return api
        .get(
            "sites/%s/installations/%s/losses?from=%s&to=%s"
                .formatted(site.getString("key"), array, first, last.plusDays(1)))
        .list()
        .stream()
        .filter(entry -> causes.contains(entry.getString("cause")))
        .mapToDouble(entry -> number(entry, field))
        .sum();
  }

  private void checkSpan(
      JsonObject site, String array, LocalDate first, LocalDate last, String line) {
    String key = site.getString("key");
    String span = array + " from " + first + " to " + last;
    JsonObject waterfall =
        api.get(
                "sites/%s/performance/losses?installation=%s&from=%s&to=%s"
                    .formatted(key, array, first, last.plusDays(1)))
            .object();
    for (String cause : List.of("FAULTS", "OUTAGE", "SOILING", "SHADING")) {
      String name = cause.toLowerCase(Locale.ROOT) + "Kwh";
      if (!waterfall.isNull(name)) {
        softly
            .assertThat(number(waterfall, name))
            .as(cause + " of " + span)
            .isCloseTo(booked(site, array, first, last, List.of(cause), "lostKwh"), within(1e-3));
      }
    }
    browser.open(
        "/pv-array?site=%s&installation=%s&first=%s&last=%s".formatted(key, array, first, last));
    if (amount(line) > 0) {
      softly.assertThat(browser.figure(DAILY)).as(array).isEqualTo(line);
    }
    if (!browser.text("main").contains("Money lost")) {
      softly.assertThat(booked(site, array, first, last, FAULTS, "lostKwh")).as(span).isZero();
      return;
    }
    softly
        .assertThat(amount(browser.figure("Money lost")))
        .as(span)
        .isEqualTo(
            amount(Figures.money(booked(site, array, first, last, FAULTS, "lostMoney"), "")));
    softly
        .assertThat(amount(browser.figure("Energy lost")))
        .as(span)
        .isEqualTo(amount(Figures.energy(booked(site, array, first, last, FAULTS, "lostKwh"))));
    for (JsonObject episode :
        api.get("sites/%s/installations/%s/faults".formatted(key, array)).list()) {
      api.get("alarms?site=" + key).list().stream()
          .filter(
              alarm ->
                  alarm.getString("subject").equals(array)
                      && alarm.getString("kind").equals("PV_FAULT")
                      && alarm.getString("start").equals(episode.getString("start")))
          .filter(
              alarm ->
                  alarm.isNull("end")
                      ? episode.getBoolean("ongoing")
                      : alarm.get("end").equals(episode.get("end")))
          .forEach(
              alarm ->
                  softly
                      .assertThat(number(alarm, "lostMoney"))
                      .as(alarm.toString())
                      .isCloseTo(number(episode, "lostMoney"), within(1e-3)));
    }
  }

  private void checkReport(JsonObject site) throws IOException {
    List<String> arrays =
        site.getJsonArray("installations").getValuesAs(JsonObject.class).stream()
            .filter(one -> one.getString("type").equals("PV_ARRAY"))
            .map(one -> one.getString("key"))
            .toList();
    YearMonth month = YearMonth.from(LocalDate.now(ZoneOffset.UTC).minusDays(3));
    for (String cause : FAULTS) {
      double money =
          arrays.stream()
              .mapToDouble(
                  array ->
                      booked(
                          site,
                          array,
                          month.atDay(1),
                          month.atEndOfMonth(),
                          List.of(cause),
                          "lostMoney"))
              .sum();
      if (money > 0) {
        int report =
            api.post(
                    "sites/" + site.getString("key") + "/performance/report?wait=true",
                    "{\"date\": \"" + month.atDay(1) + "\"}")
                .object()
                .getInt("id");
        softly
            .assertThat(pdf(api, report))
            .contains(Figures.money(money, site.getString("currency")));
      }
    }
  }
}
