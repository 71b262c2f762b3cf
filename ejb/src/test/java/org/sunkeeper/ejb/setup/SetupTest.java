package org.sunkeeper.ejb.setup;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.columns.ColumnProposal;
import org.sunkeeper.analytics.columns.FileProposal;
import org.sunkeeper.analytics.formats.Spool;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.UploadedTables;
import org.sunkeeper.ejb.kinds.OutputTrial;
import org.sunkeeper.ejb.plant.ShippedKinds;
import org.sunkeeper.ejb.plant.SiteSpec;
import org.sunkeeper.ejb.plant.SiteWriter;
import org.sunkeeper.persistence.plant.Site;

/** Files with the sensors that are proposed for them, on an array in Berlin of 4 kW a string. */
class SetupTest {
  private final ShippedKinds kinds = new ShippedKinds();
  private final Setup setup = new Setup();

  @TempDir Path folder;

  SetupTest() {
    setup.kinds = kinds;
    setup.clock = Clock.fixed(Instant.parse("2026-01-01T00:00:00Z"), ZoneOffset.UTC);
  }

  private Request<SiteSpec> site(int strings, JsonArrayBuilder sensors) {
    return kinds
        .documents()
        .request(
            JsonText.object(
                """
                {"name": "Roof", "latitude": 52.5, "longitude": 13.4, "zone": "Europe/Berlin",
                 "currency": "EUR", "pricePerKwh": 0.1, "sensors": %s,
                 "installations": [{"key": "array", "type": "PV_ARRAY", "modulesPerString": 10,
                    "strings": %d, "modulePowerW": 400, "tilt": 30, "azimuth": 180}]}
                """
                    .formatted(sensors.build(), strings)));
  }

  private Request<SiteSpec> proposed(Spool file, int strings, int factor) {
    FileProposal proposal = setup.propose(site(strings, JSON.createArrayBuilder()), file);
    JsonArrayBuilder sensors = JSON.createArrayBuilder();
    AtomicInteger count = new AtomicInteger();
    for (ColumnProposal column : proposal.columns()) {
      for (FileColumn source : column.sources()) {
        column
            .quantity()
            .ifPresent(
                quantity ->
                    sensors.add(
                        JSON.createObjectBuilder()
                            .add("key", "s" + count.incrementAndGet())
                            .add("installation", "array")
                            .add("quantity", quantity.name())
                            .add("unit", column.unit(quantity).symbol())
                            .add("column", source.title())
                            .add("deviceColumn", source.deviceColumn())
                            .add("device", source.device())
                            .add("factor", factor)
                            .add("stamp", proposal.stamping().name())));
      }
    }
    return site(strings, sensors);
  }

  private Setup.Trial trial(Path path, int strings, int factor) throws IOException {
    try (InputStream content = Files.newInputStream(path);
        Spool file = setup.keep(content)) {
      return setup.tryOut(proposed(file, strings, factor), file);
    }
  }

  /** Two June days by the minute, with the sun up from 06:00 to 20:00. */
  private Path minutes(String title, IntToDoubleFunction ofSun) throws IOException {
    return Files.write(
        folder.resolve("minutes.csv"),
        Stream.concat(
                Stream.of("time," + title),
                IntStream.range(0, 2 * 1440)
                    .mapToObj(
                        i ->
                            LocalDateTime.of(2025, 6, 18, 0, 0).plusMinutes(i)
                                + ","
                                + ofSun.applyAsDouble(Math.max(0, 420 - Math.abs(i % 1440 - 780)))))
            .toList());
  }

  // Each is the file's last count less its first, or the sum of its column.
  @ParameterizedTest
  @CsvSource({
    "sma_webui_5min.csv, 2, 600.502",
    "enphase_custom_report.csv, 1, 2000.524",
    "sma_sunnybeam.csv, 1, 3.537"
  })
  void anExportGivesTheEnergyOfItsOwnMeter(String name, int strings, double kwh)
      throws IOException {
    OutputTrial output =
        requireNonNull(trial(SharedData.file("exports/" + name), strings, 1).output());

    assertThat(output.kwh()).isCloseTo(kwh, withinPercentage(0.01));
    assertThat(output.remarks()).isEmpty();
  }

  @Test
  void thirteenInvertersGiveTheSumOfTheirDailyCounters() throws IOException {
    Path day =
        Files.write(
            folder.resolve("day.txt"),
            Files.readAllLines(
                    SharedData.file("exports/danfoss_comlynx.txt"), StandardCharsets.ISO_8859_1)
                .stream()
                .filter(line -> line.startsWith("Orario") || line.startsWith("2019-09-17"))
                .toList());

    Setup.Trial trial = trial(day, 48, 1);

    assertThat(requireNonNull(trial.output()).kwh()).isCloseTo(599.04, withinPercentage(0.02));
    assertThat(requireNonNull(trial.output()).counterKwh())
        .isCloseTo(599.04, withinPercentage(0.02));
    assertThat(requireNonNull(trial.plot()).parts()).isEqualTo(13);
  }

  @Test
  void everyMinutesEnergyCounts() throws IOException {
    OutputTrial output =
        requireNonNull(trial(minutes("Energy (Wh)", sun -> sun / 10.0), 1, 1).output());

    assertThat(output.kwh()).isCloseTo(2 * 420 * 42 / 1000.0, withinPercentage(0.01));
    assertThat(output.counterKwh()).isNaN();
  }

  @Test
  void aReversedSignIsOfferedItsFactorAndNothingElse() throws IOException {
    Path file = minutes("Power (W)", sun -> sun == 0 ? 3 : -6.0 * sun);

    Setup.Trial reversed = trial(file, 1, 1);
    Setup.Trial turned = trial(file, 1, -1);

    assertThat(reversed.concerns()).isEmpty();
    assertThat(requireNonNull(reversed.output()).remarks())
        .extracting(remark -> remark.mend().orElseThrow().habits().factor())
        .containsExactly(-1.0);
    assertThat(requireNonNull(turned.output()).kwh())
        .isCloseTo(2 * 7 * 2.52, withinPercentage(0.5));
    assertThat(Arrays.stream(requireNonNull(turned.plot()).day().values()).max()).hasValue(2520);
  }

  @Test
  void ofALongFileItIsKnownWhichDaysWereRead() throws IOException {
    Path path = minutes("Power (W)", sun -> 6.0 * sun);
    try (InputStream content = Files.newInputStream(path);
        Spool file = setup.keep(content)) {
      Site site = SiteWriter.draft(proposed(file, 1, 1).get());

      TrialReadings read =
          UploadedTables.read(
              path, tables -> TrialReadings.of(tables, site, ImportOptions.NONE, 1000));

      assertThat(read.whole()).isFalse();
      LocalDate first = LocalDate.of(2025, 6, 18);
      assertThat(read.days(site.location())).hasValue(new Days(first, first));
    }
  }
}
