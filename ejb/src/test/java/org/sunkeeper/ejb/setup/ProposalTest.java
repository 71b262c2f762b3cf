package org.sunkeeper.ejb.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.plant.Place;

class ProposalTest {
  private static FilePreview preview(String file) throws IOException {
    try (Tables tables = Tables.of(SharedData.file(file))) {
      return FilePreview.of(tables.list());
    }
  }

  private static List<String> proposed(String file) throws IOException {
    List<FilePreview.Column> columns = preview(file).columns();
    List<Optional<ColumnGuess>> guesses = ColumnGuess.of(columns);
    return IntStream.range(0, columns.size())
        .boxed()
        .flatMap(
            at ->
                guesses
                    .get(at)
                    .map(
                        guess ->
                            columns.get(at).title() + ": " + guess.quantity() + " " + guess.unit())
                    .stream())
        .toList();
  }

  @Test
  void eachVendorsMainColumnIsRecognised() throws IOException {
    assertThat(proposed("exports/enphase_custom_report.csv"))
        .containsExactly("Energy Produced (Wh): INTERVAL_ENERGY Wh");
    assertThat(proposed("exports/sma_sunnybeam.csv"))
        .containsExactly("E-Total: ENERGY_COUNTER kWh");
    assertThat(proposed("exports/sma_webui_5min.csv"))
        .contains(
            "Metering.TotWhOut: ENERGY_COUNTER Wh",
            "GridMs.TotW (Avg): AC_POWER W",
            "DcMs.Watt (Avg) #1: DC_POWER W",
            "DcMs.Watt (Avg) #2: DC_POWER W");
    assertThat(proposed("exports/danfoss_comlynx.txt"))
        .contains("Potenza [W]: AC_POWER W")
        .noneMatch(one -> one.startsWith("Limite"));
    assertThat(proposed("weather/midc_raw_20181018.txt"))
        .contains("Direct Normal [W/m^2]: DNI W/m2", "Global Horiz (tracker) [W/m^2]: GHI W/m2");
    assertThat(proposed("pv/MET_2015_11_11.dat"))
        .contains("Global_Wm2_Avg: GHI W/m2", "Direct_Wm2_Avg: DNI W/m2");
    assertThat(proposed("pv/rtc_15min.csv"))
        .containsExactly(
            "power: AC_POWER W",
            "g_poa: POA_IRRADIANCE W/m2",
            "mod_temp: MODULE_TEMPERATURE C",
            "air_temp: AIR_TEMPERATURE C");
    assertThat(proposed("trough/eurotrough_2016-07-01.csv"))
        .contains(
            "t_in_c: INLET_TEMPERATURE C",
            "t_out_c: OUTLET_TEMPERATURE C",
            "mass_flow_kg_s: MASS_FLOW kg/s",
            "dni_w_m2: DNI W/m2",
            "focused: FOCUS 1");
  }

  @Test
  void devicesInTurnAreFound() throws IOException {
    assertThat(preview("exports/danfoss_comlynx.txt").deviceColumn())
        .isEqualTo("Numero dispositivo");
    assertThat(preview("exports/danfoss_comlynx.txt").devices()).hasSize(13);
    assertThat(preview("pv/rtc_15min.csv").devices()).isEmpty();
  }

  @Test
  void aZoneIsFoundFromThePosition() {
    assertThat(
            Zones.at(
                List.of(new Place(48.1, 11.6), new Place(37.39, -5.98), new Place(36.03, -114.92))))
        .extracting(ZoneId::getId)
        .containsExactly("Europe/Berlin", "Europe/Madrid", "America/Los_Angeles");
  }
}
