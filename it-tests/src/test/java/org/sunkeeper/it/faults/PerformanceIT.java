package org.sunkeeper.it.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import jakarta.json.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.it.rig.Api;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.SiteJson;
import org.sunkeeper.it.rig.TestSite;

class PerformanceIT {
  private static final Api ADMIN = Product.shared().admin();

  @Test
  void availabilityIsOfTheKnownIntervalsAboveTheThreshold() {
    ADMIN
        .put(
            "sites/metered",
            SiteJson.of(Simulated.PLANT, false)
                .replace("DC_POWER\", \"unit\": \"W\"", "INTERVAL_ENERGY\", \"unit\": \"Wh\""))
        .object();
    TestSite site = new TestSite(ADMIN, "metered");
    List<String> rows =
        List.of("90,10", "125,20", "200,30", "80,0", "250,0", "200,", "150,30", "130,20", "110,0");
    site.upload(
        IntStream.range(0, rows.size())
            .mapToObj(i -> "2024-06-01 " + (10 + i) + ":00," + rows.get(i))
            .collect(Collectors.joining("\n", "time,poa,power\n", "")));
    site.analyse();
    assertThat(ADMIN.get(site.path("performance/indicators")).list())
        .singleElement()
        .asString()
        .contains(
            "\"availability\":0.666667,\"availableHours\":4.0,\"unavailableHours\":2.0,\"unknownHours\":1.0");
  }

  @Test
  void theLossesAddUpAndTheMonthsReportHasThem() throws Exception {
    TestSite site = TestSite.register(ADMIN, "month", Simulated.PLANT, true);
    PvSamples healthy = Simulated.healthy(8);
    PvSamples faulty =
        Simulated.scaled(
            Simulated.scaled(healthy, Simulated.at(2, 0), Simulated.at(3, 0), 0),
            Simulated.at(5, 0),
            Simulated.at(7, 0),
            0.7);
    site.upload(TestSite.csv(faulty, Simulated.MADRID.zone()));
    site.analyse();
    JsonObject losses = ADMIN.get(site.path("performance/losses")).object();
    ToDoubleFunction<PvSamples> kwh = samples -> Arrays.stream(samples.powerW()).sum() / 4000;
    assertThat(TestSite.number(losses, "outageKwh"))
        .isCloseTo(
            kwh.applyAsDouble(healthy.between(Simulated.at(2, 0), Simulated.at(3, 0))),
            withinPercentage(3));
    assertThat(TestSite.number(losses, "faultsKwh"))
        .isCloseTo(
            0.3 * kwh.applyAsDouble(healthy.between(Simulated.at(5, 0), Simulated.at(7, 0))),
            withinPercentage(3));
    assertThat(TestSite.number(losses, "deliveredKwh"))
        .isCloseTo(kwh.applyAsDouble(faulty), withinPercentage(0.1));
    assertThat(losses.keySet().stream().mapToDouble(name -> TestSite.number(losses, name)).sum())
        .isCloseTo(2 * TestSite.number(losses, "expectedKwh"), within(1e-4));
    JsonObject shade = ADMIN.get(site.path("installations/array/shade")).object();
    assertThat(shade.getInt("judgedDays")).isEqualTo(8);
    assertThat(shade.getBoolean("notable")).isFalse();
    assertThat(TestSite.number(shade, "lostKwh")).isEqualTo(TestSite.number(losses, "shadingKwh"));

    int report =
        ADMIN
            .post(site.path("performance/report?wait=true"), "{\"date\": \"2024-04-15\"}")
            .object()
            .getInt("id");
    try (PdfReader pdf = new PdfReader(ADMIN.download("reports/" + report + ".pdf"))) {
      assertThat(new PdfTextExtractor(pdf).getTextFromPage(1))
          .contains(
              "April 2024",
              "8 of 30 days",
              "Outage",
              Figures.energy(TestSite.number(losses, "outageKwh")));
    }
  }

  @Test
  void eachInputWithItsOwnVoltageCountsWithItsOwnCurrent() {
    String sensors =
        Stream.of("1", "2")
            .map(
                """
                {"key": "v%1$s", "installation": "array", "quantity": "DC_VOLTAGE", "unit": "V"},
                {"key": "i%1$s", "installation": "array", "quantity": "DC_CURRENT", "unit": "A"}
                """
                    ::formatted)
            .collect(Collectors.joining(","));
    ADMIN
        .put(
            "sites/inputs",
            SiteJson.of(Simulated.PLANT, false)
                .replaceFirst("\\{\"key\": \"power\"[^}]*}", sensors))
        .object();
    TestSite site = new TestSite(ADMIN, "inputs");
    site.upload("time,v1,i1,v2,i2\n2024-06-01 10:00,300,5,2,0\n2024-06-01 11:00,300,5,2,0");
    site.analyse();
    assertThat(TestSite.number(site.findings("daily").get(0), "energyKwh")).isEqualTo(1.5);
  }
}
