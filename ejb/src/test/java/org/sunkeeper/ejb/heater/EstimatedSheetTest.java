package org.sunkeeper.ejb.heater;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.heater.HeaterModel;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.UploadedTables;

class EstimatedSheetTest {
  private static final Estimator ESTIMATOR =
      new Estimator(1, Basis.SIMULATED, HeaterModel.simulated());
  private static final String HEADER =
      "name,tubeLengthMm,tubes,tubeSpacingMm,tankMassKg,collectorAreaM2,tilt,finalTemperatureC\n";
  private static final String ROW = "Größe,1800,20,75.5,160,2.5,45,53\n";

  private static EstimatedSheet estimated(byte[] bytes) {
    return UploadedTables.read(
        new ByteArrayInputStream(bytes),
        size -> {},
        tables -> EstimatedSheet.of(tables, ESTIMATOR));
  }

  private static List<String> lines(byte[] bytes) throws IOException {
    return new String(estimated(bytes).csv().readAllBytes(), UTF_8).lines().toList();
  }

  private static List<String> lines(String text) throws IOException {
    return lines(text.getBytes(UTF_8));
  }

  private static String results(String line) {
    return line.replaceFirst("^.*?53[,;\t]", "").replaceAll("[,;\t.]", " ");
  }

  @Test
  void aSheetAsPeopleSaveItGivesTheCleanOnesResults() throws IOException {
    String clean = results(lines(HEADER + ROW).get(1));
    String spelled =
        "Roof survey\r\n\r\n"
            + "Name;TUBE LENGTH (mm);Number of tubes;Tube spacing [mm];Water in the tank"
            + " (kg);Collector area (m²);Tilt (°);Final temperature (°C)\r\n"
            + ";;;\r\n"
            + "Größe;1.800;20;75,5;160;2,500;45;53\r\n";

    assertThat(clean).matches("(\\d+ \\d\\d ){6}simulated basis  ");
    for (byte[] file :
        List.of(
            spelled.getBytes("windows-1252"),
            spelled.getBytes(StandardCharsets.UTF_16),
            (HEADER + ROW + HEADER).replace(',', '\t').getBytes(UTF_8),
            (HEADER + ROW.replace("1800", "\"1,800\"").replace("75.5", "７５．５")).getBytes(UTF_8))) {
      assertThat(lines(file))
          .hasSize(2)
          .last()
          .satisfies(line -> assertThat(results(line)).isEqualTo(clean))
          .asString()
          .startsWith("Größe");
    }
    assertThat(lines(spelled).get(1)).containsPattern(";53;\\d,\\d\\d;");
  }

  @Test
  void aBadRowIsMarkedAndCostsOnlyItself() throws IOException {
    String text =
        HEADER
            + ROW.replace(",20,", ",-3,")
            + ROW.replace("2.5", "2,5")
            + ROW.replace("160", "big")
            + "short,1800\n"
            + ROW.replace("45", "20")
            + "\"open"
            + ROW
            + ROW;
    EstimatedSheet sheet = estimated(text.getBytes(UTF_8));

    assertThat(sheet.problems()).extracting(Counts.Problem::line).containsExactly(2, 3, 4, 5);
    assertThat(List.of(sheet.estimated(), sheet.warned(), sheet.bad())).containsExactly(3, 1, 4);
    assertThat(lines(text).get(1)).contains(",-3,", "Tubes must be from 1 to 500.");
    assertThat(lines(text).get(5))
        .contains("Tilt (tilt) is 20, outside the trained range of 30 to 85 °.");
  }

  @Test
  void textStaysText() throws IOException {
    assertThat(lines(HEADER + ROW.replace("Größe", "=1+1")).get(1)).startsWith("'=1+1,");
  }

  @Test
  void aColumnInAnotherUnitOrTwiceIsRefused() {
    assertThatThrownBy(
            () -> lines(HEADER.replace("finalTemperatureC", "Final temperature (°F)") + ROW))
        .hasMessageContaining("no column named \"Final temperature (°C)\"");
    assertThatThrownBy(() -> lines(HEADER.replace("name", "Angle") + ROW))
        .hasMessageContaining("2 columns mean \"Tilt (°)\"");
    assertThatThrownBy(() -> lines(HEADER)).hasMessageContaining("no heaters");
  }

  @Property(seed = "1", tries = 150)
  void anyBytesGiveASheetOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] file = (HEADER + ROW.repeat(5)).getBytes(UTF_8);
    random
        .ints(random.nextInt(12), random.nextBoolean() ? 0 : HEADER.length(), file.length)
        .forEach(
            at ->
                file[at] =
                    random.nextBoolean()
                        ? (byte) random.nextInt()
                        : (byte) "\",;\n".charAt(random.nextInt(4)));
    try {
      EstimatedSheet sheet = estimated(file);
      assertThat(sheet.estimated() + sheet.bad()).isPositive();
    } catch (Refusal refusal) {
      assertThat(refusal.detail()).endsWith(".");
    }
  }
}
