package org.sunkeeper.analytics.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.analytics.columns.Proposals.BERLIN;
import static org.sunkeeper.analytics.columns.Proposals.array;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Stamping;

/** A 4 kW roof in Berlin. A column is its value at each quarter of an hour of three June days. */
class FileProposalTest {
  private static final IntToDoubleFunction LOAD = i -> 300 + 200 * (i % 5);

  @TempDir Path folder;

  private static IntToDoubleFunction sun(double top) {
    return i -> top * Math.max(0, Math.cos((i % 96 / 4.0 - 13) / 15 * Math.PI));
  }

  private static IntToDoubleFunction lit(double level) {
    return i -> sun(1).applyAsDouble(i) > 0 ? level + i % 3 : 0;
  }

  private static IntToDoubleFunction sumToday(IntToDoubleFunction power) {
    return i -> IntStream.rangeClosed(i - i % 96, i).mapToDouble(power).sum() / 4;
  }

  private static String rows(String lead, IntToDoubleFunction... columns) {
    return IntStream.range(0, 3 * 96)
        .mapToObj(
            i ->
                lead
                    + LocalDateTime.of(2025, 6, 18, 0, 0).plusMinutes(15L * i)
                    + Arrays.stream(columns)
                        .map(column -> String.format(Locale.ROOT, ";%.4f", column.applyAsDouble(i)))
                        .collect(Collectors.joining())
                    + "\n")
        .collect(Collectors.joining());
  }

  private FileProposal proposal(String text) throws IOException {
    return Proposals.of(Files.writeString(folder.resolve("file.csv"), text), BERLIN, array(4000));
  }

  private List<String> used(String titles, IntToDoubleFunction... columns) throws IOException {
    return Proposals.used(proposal("time;" + titles + "\n" + rows("", columns)));
  }

  @ParameterizedTest
  @CsvSource({
    "Grid import (kW), Export power (kW), Production (kW)",
    "Netzbezug [kW], Netzeinspeisung [kW], Stromerzeugung [kW]",
    "Consumo (kW), Potencia vertida (kW), Generación (kW)",
    "Puissance soutirée (kW), Puissance injectée (kW), Puissance produite (kW)",
    "Potenza prelevata (kW), Potenza immessa (kW), Potenza prodotta (kW)",
    "Verbruik (kW), Teruglevering (kW), Opgewekt vermogen (kW)",
    "Potência da carga (kW), Potência injetada (kW), Geração (kW)",
    "负载功率(kW), 上网功率(kW), 发电功率（kW）",
    "消費電力[kW], 売電電力[kW], 発電電力[kW]"
  })
  void productionIsToldFromTheGridByItsTitle(String bought, String sold, String made)
      throws IOException {
    assertThat(used(String.join(";", bought, sold, made), sun(2.6), sun(2.6), sun(2.6)))
        .containsExactly(made + ": AC_POWER kW");
  }

  @ParameterizedTest
  @CsvSource({
    "Einstrahlung Modulebene [W/m²], 900, POA_IRRADIANCE W/m2",
    "Irradiancia global horizontal (kW/m2), 0.9, GHI kW/m2",
    "傾斜面日射強度(kW/㎡), 0.9, POA_IRRADIANCE kW/m2",
    "Außentemperatur in °C, 25, AIR_TEMPERATURE C",
    "Température panneaux (°C), 50, MODULE_TEMPERATURE C",
    "环境温度(℃), 25, AIR_TEMPERATURE C",
    "Ambient temp, 90, AIR_TEMPERATURE F?",
    "Durchfluss [ l/h], 2600, VOLUME_FLOW l/h",
    "Débit (L/min), 30, VOLUME_FLOW l/min",
    "Portata [kg/h], 900, MASS_FLOW kg/h",
    "Flow (gpm), 8, VOLUME_FLOW l/min?",
    "Windsnelheid (km/h), 20, WIND_SPEED m/s?",
    "PV-Ertrag(W), 2600, AC_POWER W",
    "Leistung in kW, 2.6, AC_POWER kW",
    "Power generation (kWh), 0.65, INTERVAL_ENERGY kWh",
    "発電電力量(kWh), 0.65, INTERVAL_ENERGY kWh",
    "Current power, 2.6, AC_POWER kW?",
    "Power [mW], 2600, AC_POWER W?",
    "Power [0.1 kW], 26, AC_POWER kW?",
    "Ertrag, 2600, AC_POWER W?",
    "Ertrag, 0.65, INTERVAL_ENERGY kWh?",
    "Dach, 2.6, AC_POWER kW?"
  })
  void aUnitIsTheTitlesOrIsSaidToBeAGuess(String title, double top, String proposed)
      throws IOException {
    assertThat(used(title, sun(top))).containsExactly(title + ": " + proposed);
  }

  @Test
  void whatHasNoNightIsNotProduction() throws IOException {
    assertThat(used("Power A-side (W);Power roof (W)", LOAD, sun(2600)))
        .containsExactly("Power roof (W): AC_POWER W");
    assertThat(used("Teho;Aurinko", LOAD, sun(2600))).containsExactly("Aurinko: AC_POWER W?");
    assertThat(used("Power (W)", LOAD)).isEmpty();
  }

  @Test
  void theGridsSideServesOnlyIfItFollowsTheSunAndNothingIsSurer() throws IOException {
    assertThat(used("Grid power (W)", sun(2600))).containsExactly("Grid power (W): AC_POWER W");
    assertThat(used("Grid power (W)", LOAD)).isEmpty();
    assertThat(used("Netz(W);PV-Ertrag(W)", sun(2000), sun(2600)))
        .containsExactly("PV-Ertrag(W): AC_POWER W");
  }

  @Test
  void aWrongClockOrSignIsLeftToTheCheck() throws IOException {
    assertThat(used("Power (W)", i -> sun(-2600).applyAsDouble(i + 40)))
        .containsExactly("Power (W): AC_POWER W");
  }

  @Test
  void theValuesTellACounterFromEnergyByInterval() throws IOException {
    assertThat(used("Energy (kWh)", sumToday(sun(2.6))))
        .containsExactly("Energy (kWh): ENERGY_COUNTER kWh");
    assertThat(used("Total yield", sumToday(sun(2600))))
        .containsExactly("Total yield: ENERGY_COUNTER Wh?");
    assertThat(
            used(
                "Energy (kWh)",
                i ->
                    i % 9 == 4
                        ? 3000
                        : 7400 + 25 * Math.floorDiv(i, 96) + sumToday(sun(2.6)).applyAsDouble(i)))
        .containsExactly("Energy (kWh): ENERGY_COUNTER kWh");
    assertThat(
            used(
                "Energy",
                i -> i % 9 == 4 ? 3000 : 7400 + sumToday(sun(2.6)).applyAsDouble(Math.min(i, 95))))
        .containsExactly("Energy: ENERGY_COUNTER kWh?");
    assertThat(used("Total energy (kWh)", sun(0.65)))
        .containsExactly("Total energy (kWh): INTERVAL_ENERGY kWh");
  }

  @Test
  void aTotalIsPreferredToItsPartsWhichComeAllTogether() throws IOException {
    IntToDoubleFunction third = sun(870);
    assertThat(used("Pac L1 (W);Pac L2 (W);Pac L3 (W);Pac (W)", third, third, third, sun(2610)))
        .containsExactly("Pac (W): AC_POWER W");
    assertThat(used("Pac L1 (W);Pac L2 (W);Pac L3 (W)", third, third, third)).hasSize(3);
    assertThat(used("PacR(W);PacS(W);PacT(W)", third, third, third)).hasSize(3);
    assertThat(used("Leistung Ost [W];Leistung West [W]", sun(1300), sun(1300))).hasSize(2);
    assertThat(used("Inverter 1 (W);Inverter 2 (W)", sun(1300), i -> 0)).hasSize(2);
  }

  @Test
  void allInputsAreProposedOrNone() throws IOException {
    assertThat(
            used(
                "PV1 Voltage(V);PV2 Voltage(V);PV1 Current(A);PV2 Current(A);Output power(W)",
                lit(300),
                lit(300),
                sun(4.5),
                sun(4.5),
                sun(2600)))
        .hasSize(5);
    assertThat(
            used(
                "PV1 Voltage(V);PV2 Voltage(V);PV1 Current(A);Pac(W)",
                lit(300),
                lit(300),
                sun(4.5),
                sun(2600)))
        .containsExactly("Pac(W): AC_POWER W");
    assertThat(used("Udc1 [V];Udc2 [V];Idc1 [A];Idc2 [A]", lit(300), i -> 0, sun(9), i -> 0))
        .containsExactly("Udc1 [V]: DC_VOLTAGE V", "Idc1 [A]: DC_CURRENT A");
    assertThat(used("Pdc1 (W);Pac (W)", sun(900), sun(2600)))
        .containsExactly("Pac (W): AC_POWER W");
    assertThat(used("PV power (W);AC power (W)", sun(2700), sun(2600)))
        .containsExactly("PV power (W): DC_POWER W", "AC power (W): AC_POWER W");
  }

  @Test
  void eachEntityIsAThingOfItsOwn() throws IOException {
    FileProposal proposal =
        proposal(
            "entity_id;last_changed;state\n"
                + rows("sensor.grid_voltage;", i -> 230)
                + rows("sensor.house_power;", LOAD)
                + rows("sensor.pv_power;", sun(2600))
                + rows("sensor.pv_energy_today;", sumToday(sun(2.6))));

    assertThat(proposal.preview().deviceColumn()).isEqualTo("entity_id");
    assertThat(proposal.columns()).hasSize(4);
    assertThat(Proposals.used(proposal))
        .containsExactly(
            "sensor.pv_power: AC_POWER W?", "sensor.pv_energy_today: ENERGY_COUNTER kWh?");
  }

  @Test
  void invertersInBlocksAreAddedUp() throws IOException {
    FileProposal proposal =
        proposal("device;time;Power\n" + rows("Barn;", sun(1.3)) + rows("Shed;", sun(1.3)));

    assertThat(Proposals.used(proposal)).containsExactly("Power: AC_POWER kW?");
    assertThat(proposal.columns().get(0).sources()).hasSize(2);
  }

  @Test
  void aSpansEnergyIsOfTheTimeThatStartsThere() throws IOException {
    FileProposal proposal =
        proposal("Datum;Zeit;Ertrag\n18.06.2025;11:00-12:00;2.3\n18.06.2025;12:00-13:00;2.2\n");

    assertThat(proposal.stamping()).isEqualTo(Stamping.START);
    assertThat(Proposals.used(proposal)).containsExactly("Ertrag: INTERVAL_ENERGY kWh?");
  }

  @Test
  void aColumnWithoutATitleGoesByItsPlace() throws IOException {
    assertThat(Proposals.used(proposal(rows("", LOAD, sun(2600), sun(40)))))
        .containsExactly("#3: AC_POWER W?");
  }

  @Test
  void aDatesCountIsOfTheDayThatStartsThere() throws IOException {
    FileProposal proposal =
        proposal(
            """
            Datum;Gesamtertrag [kWh];Tagesertrag [kWh]
            13.05.2025;8112;12
            14.05.2025;8133;21
            15.05.2025;8137;4
            16.05.2025;8154;17
            """);

    assertThat(proposal.stamping()).isEqualTo(Stamping.START);
    assertThat(Proposals.used(proposal))
        .containsExactly(
            "Gesamtertrag [kWh]: ENERGY_COUNTER kWh", "Tagesertrag [kWh]: INTERVAL_ENERGY kWh");
  }

  @Test
  void everyMeaningInTheVocabularyIsAConceptOrAUnitAndEachHasWords() {
    assertThat(Vocabulary.meanings())
        .containsAll(Arrays.stream(Concept.values()).map(Concept::name).toList())
        .allMatch(
            meaning ->
                Arrays.stream(Concept.values()).anyMatch(one -> one.name().equals(meaning))
                    || Arrays.stream(Quantity.values())
                        .anyMatch(one -> one.unit(meaning).isPresent()));
  }
}
