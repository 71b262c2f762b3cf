package org.sunkeeper.analytics.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.analytics.columns.Proposals.BERLIN;
import static org.sunkeeper.analytics.columns.Proposals.array;

import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;

class MeasuredFilesTest {
  private static final Location NEVADA = new Location(36.03, -114.92, ZoneId.of("UTC-8"));

  private static List<String> used(String file, Location location, Prospect prospect)
      throws IOException {
    return Proposals.used(Proposals.of(SharedData.file(file), location, prospect));
  }

  @Test
  void aSingleColumnOfEnergy() throws IOException {
    assertThat(used("exports/enphase_custom_report.csv", BERLIN, array(4000)))
        .containsExactly("Energy Produced (Wh): INTERVAL_ENERGY Wh");
    assertThat(used("exports/sma_sunnybeam.csv", BERLIN, array(4000)))
        .containsExactly("E-Total: ENERGY_COUNTER kWh");
  }

  @Test
  void anInverterWithPhasesAndTwoInputs() throws IOException {
    assertThat(used("exports/sma_webui_5min.csv", BERLIN, array(9000)))
        .containsExactly(
            "Metering.TotWhOut: ENERGY_COUNTER Wh",
            "GridMs.TotW (Avg): AC_POWER W",
            "DcMs.Watt (Avg) #1: DC_POWER W",
            "DcMs.Watt (Avg) #2: DC_POWER W",
            "DcMs.Vol (Avg) #1: DC_VOLTAGE V",
            "DcMs.Vol (Avg) #2: DC_VOLTAGE V",
            "DcMs.Amp (Avg) #1: DC_CURRENT A",
            "DcMs.Amp (Avg) #2: DC_CURRENT A");
  }

  @Test
  void thirteenInvertersInTurnWithADailyCounter() throws IOException {
    FileProposal proposal =
        Proposals.of(SharedData.file("exports/danfoss_comlynx.txt"), BERLIN, array(200_000));

    assertThat(proposal.preview().devices()).hasSize(13);
    assertThat(Proposals.used(proposal))
        .containsExactly(
            "Potenza [W]: AC_POWER W",
            "Energia di oggi [kWh]: ENERGY_COUNTER kWh",
            "Tens. Fotov. 1 [V]: DC_VOLTAGE V",
            "Corr. fotov. 1 [A]: DC_CURRENT A",
            "Tens. Fotov. 2 [V]: DC_VOLTAGE V",
            "Corr. fotov. 2 [A]: DC_CURRENT A",
            "Tens. Fotov. 3 [V]: DC_VOLTAGE V",
            "Corr. fotov. 3 [A]: DC_CURRENT A");
  }

  @Test
  void titlesWithoutUnits() throws IOException {
    assertThat(used("pv/rtc_15min.csv", NEVADA, array(2900)))
        .containsExactly(
            "power: AC_POWER W?",
            "g_poa: POA_IRRADIANCE W/m2?",
            "mod_temp: MODULE_TEMPERATURE C?",
            "air_temp: AIR_TEMPERATURE C?");
  }

  @Test
  void weatherStations() throws IOException {
    assertThat(used("weather/midc_raw_20181018.txt", NEVADA, array(0)))
        .contains("Direct Normal [W/m^2]: DNI W/m2", "Global Horiz (tracker) [W/m^2]: GHI W/m2");
    assertThat(used("pv/MET_2015_11_11.dat", NEVADA, array(0)))
        .contains("Global_Wm2_Avg: GHI W/m2", "Direct_Wm2_Avg: DNI W/m2")
        .noneMatch(one -> one.contains("POWER") || one.contains("ENERGY"));
  }

  @Test
  void aTroughsTestRig() throws IOException {
    assertThat(
            used("trough/eurotrough_2016-07-01.csv", BERLIN, new Prospect(Set.of(Quantity.DNI), 0)))
        .containsExactly(
            "t_in_c: INLET_TEMPERATURE C",
            "t_out_c: OUTLET_TEMPERATURE C",
            "mass_flow_kg_s: MASS_FLOW kg/s",
            "dni_w_m2: DNI W/m2",
            "t_amb_c: AIR_TEMPERATURE C",
            "wind_m_s: WIND_SPEED m/s",
            "focused: FOCUS 1");
  }
}
