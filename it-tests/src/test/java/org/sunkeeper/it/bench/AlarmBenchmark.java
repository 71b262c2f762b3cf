package org.sunkeeper.it.bench;

import static org.assertj.core.api.Assertions.within;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.cleaning.InjectedDirt;
import org.sunkeeper.analytics.faults.Injection;
import org.sunkeeper.analytics.faults.MeasuredArray;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.SiteJson;
import org.sunkeeper.it.rig.TestSite;

/** Alarms and losses on rtc_15min.csv, through the running product. */
class AlarmBenchmark {
  private static final double LIMIT_W = 2300;

  private final MeasuredArray rtc = MeasuredArray.rtc();
  private final Location location = rtc.plant().location();
  private final SoftAssertions targets = new SoftAssertions();

  @AfterEach
  void checkTargets() {
    targets.assertAll();
  }

  private static List<Days> faultAlarms(TestSite site) {
    Function<String, LocalDate> date = time -> OffsetDateTime.parse(time).toLocalDate();
    return site.alarms().stream()
        .filter(alarm -> alarm.getString("kind").equals("PV_FAULT"))
        .map(
            alarm ->
                new Days(
                    date.apply(alarm.getString("start")),
                    alarm.isNull("end") ? Days.ALL.last() : date.apply(alarm.getString("end"))))
        .toList();
  }

  private double perYear(TestSite site, long count) {
    return count * 365.0 / site.findings("daily").size();
  }

  @Test
  void falseAlarmsAndOutagesWithoutIrradiance() {
    Report.table("Fault alarms", "Case", "Outages found", "False a year");
    for (boolean thermometer : new boolean[] {true, false}) {
      TestSite site = MeasuredSite.filled("alarms-" + thermometer, rtc, thermometer).site();
      row(
          "untouched, " + (thermometer ? "with" : "without") + " temperature",
          "",
          perYear(site, faultAlarms(site).size()));
    }
    for (long seed : new long[] {401, 402, 403}) {
      Random random = new Random(seed);
      LocalDate last = location.dateOf(rtc.samples().timesMs()[rtc.samples().size() - 1]);
      Set<LocalDate> lit =
          IntStream.range(0, rtc.samples().size())
              .filter(i -> rtc.samples().powerW()[i] > 0)
              .mapToObj(i -> location.dateOf(rtc.samples().timesMs()[i]))
              .collect(Collectors.toSet());
      Set<LocalDate> outages =
          Stream.iterate(
                  LocalDate.of(2015, 12, 10),
                  last::isAfter,
                  date -> date.plusDays(random.nextInt(6, 20)))
              .filter(lit::contains)
              .collect(Collectors.toSet());
      Api admin = Product.shared().admin();
      admin
          .put(
              "sites/blind" + seed,
              SiteJson.of(rtc.plant(), false).replace("POA_IRRADIANCE", "DNI"))
          .object();
      TestSite site = new TestSite(admin, "blind" + seed);
      site.upload(
          TestSite.csv(
              Injection.powerAlone(
                  Simulated.scaled(
                      rtc.samples(), time -> outages.contains(location.dateOf(time)) ? 0 : 1)),
              location.zone()));
      site.analyse();
      List<Days> alarms = faultAlarms(site);
      long found =
          outages.stream()
              .filter(date -> alarms.stream().anyMatch(alarm -> alarm.contains(date)))
              .count();
      row(
          "power alone, outages injected, seed " + seed,
          found + " of " + outages.size(),
          perYear(
              site,
              alarms.stream()
                  .filter(alarm -> outages.stream().noneMatch(alarm::contains))
                  .count()));
      targets.assertThat(found).isGreaterThanOrEqualTo((long) Math.ceil(0.9 * outages.size()));
    }
  }

  private void row(String name, String found, double falsePerYear) {
    Report.row(name, found, Report.format("%.1f", falsePerYear));
    targets.assertThat(falsePerYear).as(name).isLessThanOrEqualTo(3);
  }

  /**
   * On the days after training. Each true loss is what it takes from what the ones before it leave.
   */
  @Test
  void theWaterfall() {
    LocalDate first = location.dateOf(MeasuredArray.RTC_SPLIT_MS);
    PvSamples clean = rtc.samples();
    long endMs = clean.timesMs()[clean.size() - 1];
    Report.table(
        "Losses in kWh, injected: found (true)",
        "Seed",
        "Expected",
        "Clipping",
        "Soiling",
        "Faults",
        "Outage",
        "Unexplained");
    for (long seed : new long[] {501, 502, 503}) {
      Random random = new Random(seed);
      Map<LocalDate, Double> shareLeft = new HashMap<>();
      for (LocalDate date = first.plusDays(5);
          date.isBefore(location.dateOf(endMs));
          date = date.plusDays(random.nextInt(9, 20))) {
        double share = random.nextInt(3) == 0 ? 0 : 1 - random.nextInt(2, 6) / 10.0;
        date.datesUntil(date.plusDays(random.nextInt(1, 5)))
            .forEach(day -> shareLeft.put(day, share));
      }
      LongToDoubleFunction left = time -> shareLeft.getOrDefault(location.dateOf(time), 1.0);
      PvSamples dirty = InjectedDirt.drawn(location, first, location.dateOf(endMs), seed).on(clean);
      PvSamples delivered = clipped(Simulated.scaled(dirty, left));
      Api admin = Product.shared().admin();
      admin
          .put(
              "sites/losses" + seed,
              SiteJson.of(rtc.plant(), true)
                  .replace("\"tilt\"", "\"inverterLimitW\": " + LIMIT_W + ", \"tilt\""))
          .object();
      MeasuredSite measured = new MeasuredSite(new TestSite(admin, "losses" + seed), rtc);
      measured.replace(delivered);
      measured.trainBeforeSplit();
      measured.site().analyse();
      double withoutOutages =
          kwh(
              clipped(
                  Simulated.scaled(
                      dirty,
                      time -> left.applyAsDouble(time) == 0 ? 1 : left.applyAsDouble(time))));
      double[] truths = {
        kwh(clean),
        kwh(clean) - kwh(clipped(clean)),
        kwh(clipped(clean)) - kwh(clipped(dirty)),
        kwh(clipped(dirty)) - withoutOutages,
        withoutOutages - kwh(delivered),
        0
      };
      JsonObject losses =
          admin.get(measured.site().path("performance/losses?from=" + first)).object();
      List<String> bars =
          List.of("expected", "clipping", "soiling", "faults", "outage", "unexplained");
      List<Object> cells = new ArrayList<>(List.of(seed));
      for (int bar = 0; bar < bars.size(); bar++) {
        double found = TestSite.number(losses, bars.get(bar) + "Kwh");
        cells.add(Report.format("%.1f", found) + Report.format(" (%.1f)", truths[bar]));
        targets
            .assertThat(found)
            .as(bars.get(bar))
            .isCloseTo(truths[bar], within(Math.max(0.1 * truths[bar], 0.005 * truths[0])));
      }
      Report.row(cells.toArray());
    }
  }

  private static PvSamples clipped(PvSamples samples) {
    return samples.withPower(
        Arrays.stream(samples.powerW()).map(watts -> Math.min(LIMIT_W, watts)).toArray());
  }

  private static double kwh(PvSamples samples) {
    return Arrays.stream(samples.between(MeasuredArray.RTC_SPLIT_MS, Long.MAX_VALUE).powerW())
            .filter(watts -> watts > 0)
            .sum()
        / 4000;
  }
}
