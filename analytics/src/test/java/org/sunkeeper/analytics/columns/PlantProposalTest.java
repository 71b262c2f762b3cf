package org.sunkeeper.analytics.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;

class PlantProposalTest {
  private static PlantProposal of(List<String> devices, Stream<String> titles) {
    FilePreview preview =
        new FilePreview(
            titles
                .map(title -> new FilePreview.Column(title, List.of(title), List.of(), false, 0))
                .toList(),
            List.of(),
            devices.isEmpty() ? "" : "Inverter",
            devices,
            false,
            false);
    return FileProposal.of(
            preview,
            Map.of(),
            new Location(40, 0, ZoneOffset.UTC),
            new Prospect(EnumSet.allOf(Quantity.class), 100_000))
        .plant();
  }

  private static List<String> used(PlantProposal plant) {
    return plant.families().stream()
        .flatMap(
            family ->
                family.proposal().quantity().stream()
                    .map(quantity -> quantity + " x" + family.members().size()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "inv%02d.pac, inv%02d.i%d",
    "WR %d Leistung AC [kW], WR %d Strom String %d [A]",
    "Inverter_%d_Active_Power(kW), Inverter_%d_PV%d_Current(A)",
    "INV 1.%d power, INV 1.%d MPPT1 string %d",
    "TS%d-P_kW, TS%d-I%d"
  })
  void itFindsTheInvertersAndTheirStrings(String power, String current) {
    PlantProposal plant =
        of(
            List.of(),
            IntStream.rangeClosed(1, 3)
                .boxed()
                .flatMap(
                    inverter ->
                        Stream.of(
                            power.formatted(inverter),
                            current.formatted(inverter, 1),
                            current.formatted(inverter, 2))));
    assertThat(plant.inverters()).hasSize(3);
    assertThat(plant.likely()).isTrue();
    assertThat(used(plant)).containsExactly("AC_POWER x3", "DC_CURRENT x6");
    assertThat(plant.families().get(1).members())
        .allMatch(member -> member.string().equals(member.column().title()));
  }

  @Test
  void aMeterIsTheSitesAndASumOfTheInvertersIsNone() {
    assertThat(
            used(
                of(
                    List.of(),
                    Stream.of(
                        "inv1.pac",
                        "inv1.status",
                        "inv1.vac",
                        "inv1.tracker_angle",
                        "inv2.pac",
                        "total power (kW)",
                        "meter export (kW)",
                        "grid limit (%)",
                        "poa"))))
        .containsExactly(
            "AC_POWER x2",
            "STATUS_CODE x1",
            "AC_VOLTAGE x1",
            "TRACKER_ANGLE x1",
            "AC_POWER x1",
            "POWER_LIMIT x1",
            "POA_IRRADIANCE x1");
  }

  @Test
  void invertersMayComeInTurn() {
    assertThat(used(of(List.of("A-1", "A-2"), Stream.of("Pac (kW)", "I1 (A)", "I2 (A)"))))
        .containsExactly("AC_POWER x2", "DC_CURRENT x4");
  }

  @Test
  void theInputsAndPhasesOfOneInverterAreNoPlant() {
    assertThat(
            of(
                List.of(),
                Stream.of(
                    "PV1 voltage",
                    "PV1 current",
                    "PV2 voltage",
                    "PV2 current",
                    "L1 power",
                    "L1 voltage",
                    "L2 power",
                    "L2 voltage")))
        .isNull();
  }
}
