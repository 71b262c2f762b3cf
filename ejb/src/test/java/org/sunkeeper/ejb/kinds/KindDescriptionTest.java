package org.sunkeeper.ejb.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonValue;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.ejb.faults.PvArrayKind;
import org.sunkeeper.ejb.heater.WaterHeaterKind;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.trough.TroughLoopKind;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

class KindDescriptionTest {
  private static final FieldType SPANS = new FieldType.Spans();

  static Stream<KindDescription> kinds() {
    return Stream.of(
        PvArrayKind.DESCRIPTION, TroughLoopKind.DESCRIPTION, WaterHeaterKind.DESCRIPTION);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void itHasEveryText(KindDescription kind) {
    assertThat(Stream.of("name", "plural", "add", "numbered", "sensors", "gives"))
        .allSatisfy(key -> assertThat(kind.text("kind." + key, 1)).isNotBlank());
    assertThat(kind.fields())
        .allSatisfy(field -> assertThat(kind.label(field) + kind.hint(field)).isNotBlank());
    assertThat(kind.needs())
        .filteredOn(need -> need.degree() != SensorNeed.Degree.USABLE)
        .allSatisfy(need -> assertThat(kind.text("need." + need.name())).endsWith("."));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void itsExamplePassesItsCheckAndIsShownAsItWasTyped(KindDescription kind) {
    Map<String, String> typed =
        kind.fields().stream()
            .filter(field -> !kind.example(field).isEmpty())
            .collect(Collectors.toMap(Field::name, kind::example));

    assertThat(kind.format(kind.read(Fields.of(kind.parse(typed, Double::parseDouble).build()))))
        .isEqualTo(typed);
  }

  @Test
  void aPresetStandsForTheDimensions() {
    KindDescription loop = TroughLoopKind.DESCRIPTION;

    assertThat(loop.read(Fields.of(JsonText.object("{\"preset\": \"acurex\"}"))))
        .hasToString("{\"preset\":\"ACUREX\"}");
    assertThatThrownBy(() -> loop.read(Fields.of(JsonValue.EMPTY_JSON_OBJECT)))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.detail()).isEqualTo("lengthM is required."));
  }

  @Test
  void anEssentialSensorIsAskedForBeforeAWantedOne() {
    Site site = new Site("roof");
    Installation heater = site.addInstallation("heater", WaterHeaterKind.TYPE);
    assertThat(WaterHeaterKind.DESCRIPTION.skipped(heater))
        .singleElement()
        .asString()
        .contains("TANK_TEMPERATURE");

    site.addSensor("tank", Quantity.TANK_TEMPERATURE);
    site.addSensor("air", Quantity.AIR_TEMPERATURE);

    assertThat(WaterHeaterKind.DESCRIPTION.skipped(heater))
        .singleElement()
        .asString()
        .contains("POA_IRRADIANCE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"36 – 42; 77.5 to 95", "36-42,77.5-95", "[[36, 42], [77.5,95]]"})
  void spansAreReadAsPeopleTypeThem(String typed) {
    JsonValue spans = SPANS.parse(typed, Double::parseDouble);

    assertThat(spans).hasToString("[[36,42],[77.5,95]]");
    assertThat(SPANS.format(spans)).isEqualTo("36-42, 77.5-95");
  }

  @ParameterizedTest
  @ValueSource(strings = {"36,5-42", "36", "[]", "[[36,5,42]]", "-3-4"})
  void otherSpansAreRefusedAndNotMisread(String typed) {
    Fields fields =
        Fields.of(
            JSON.createObjectBuilder()
                .add("passiveM", SPANS.parse(typed, Double::parseDouble))
                .build());

    assertThatThrownBy(() -> SPANS.read(fields, "passiveM"))
        .hasMessageContaining("must be written like");
  }

  @Property(seed = "13", tries = 200)
  void aNumberSurvivesTheForm(
      @ForAll @DoubleRange(min = -1e6, max = 1e6) @Scale(9) double number, @ForAll boolean bare) {
    FieldType type = new FieldType.Decimal(-1e6, 1e6, bare);
    JsonValue stored =
        type.read(Fields.of(JSON.createObjectBuilder().add("x", number).build()), "x");

    assertThat(type.parse(type.format(stored), Double::parseDouble))
        .isEqualTo(JSON.createValue(number));
  }
}
