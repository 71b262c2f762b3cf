package org.sunkeeper.ejb.plant;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObjectBuilder;
import java.util.function.Supplier;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SensorHabits;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.analytics.plant.Wiring;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Stamping;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusals;

/** Reads and writes one sensor of the site document. */
final class SensorDocuments {
  private static final Bundle TEXTS = Bundle.beside(SensorDocuments.class);

  private enum Role {
    REVENUE_METER
  }

  private SensorDocuments() {}

  static SiteSpec.SensorSpec read(Fields fields) {
    Quantity quantity = fields.choice("quantity", Quantity.class);
    Refusals wrong = new Refusals();
    Supplier<Unit> unit =
        wrong.read(
            () ->
                quantity
                    .unit(fields.text("unit"))
                    .orElseThrow(
                        () ->
                            fields.notOneOf("unit", quantity.units().stream().map(Unit::symbol))));
    Supplier<FileColumn> column = wrong.read(() -> column(fields));
    Supplier<Stamping> stamping =
        wrong.read(
            () -> fields.has("stamp") ? fields.choice("stamp", Stamping.class) : Stamping.INSTANT);
    Supplier<Wiring> wiring = wrong.read(() -> wiring(fields, quantity));
    Supplier<SensorHabits> habits = wrong.read(() -> habits(fields, quantity));
    Supplier<String> key = wrong.read(() -> fields.key("key"));
    return new SiteSpec.SensorSpec(
        key.get(),
        fields.optionalText("installation"),
        quantity,
        unit.get(),
        column.get(),
        stamping.get(),
        habits.get(),
        wiring.get());
  }

  private static FileColumn column(Fields fields) {
    if (fields.has("device") != fields.has("deviceColumn")) {
      throw fields.has("device")
          ? fields.refuse("deviceColumn", TEXTS.text("refusal.needsDeviceColumn"))
          : fields.refuse("device", TEXTS.text("refusal.needsDevice"));
    }
    return new FileColumn(
        fields.optionalText("column").orElseGet(() -> fields.key("key")),
        fields.optionalText("deviceColumn").orElse(""),
        fields.optionalText("device").orElse(""));
  }

  private static SensorHabits habits(Fields fields, Quantity quantity) {
    double factor = fields.optionalNumber("factor", -1e9, 1e9).orElse(1);
    if (factor == 0) {
      throw fields.refuse("factor", TEXTS.text("refusal.zeroFactor"));
    }
    if (fields.has("wrapsAt") && quantity.course() != Quantity.Course.POWER) {
      throw fields.refuse("wrapsAt", TEXTS.text("refusal.wrapsOfPower"));
    }
    return new SensorHabits(
        factor,
        fields.has("sends")
            ? fields.choice("sends", SensorHabits.Sends.class)
            : SensorHabits.Sends.PERIODIC,
        fields.optionalNumber("wrapsAt", 0, 1e10).orElse(0));
  }

  static JsonObjectBuilder write(SiteSpec.SensorSpec sensor) {
    JsonObjectBuilder entry = JSON.createObjectBuilder().add("key", sensor.key());
    sensor.installation().ifPresent(owner -> entry.add("installation", owner));
    if (sensor.column().isOfDevice()) {
      entry
          .add("deviceColumn", sensor.column().deviceColumn())
          .add("device", sensor.column().device());
    }
    if (sensor.stamping() != Stamping.INSTANT) {
      entry.add("stamp", sensor.stamping().name());
    }
    SensorHabits habits = sensor.habits();
    if (habits.factor() != 1) {
      entry.add("factor", habits.factor());
    }
    if (habits.sends() != SensorHabits.Sends.PERIODIC) {
      entry.add("sends", habits.sends().name());
    }
    if (habits.wrapsAt() > 0) {
      entry.add("wrapsAt", habits.wrapsAt());
    }
    Wiring wiring = sensor.wiring();
    if (wiring.isString()) {
      entry.add("string", wiring.string());
    }
    if (!wiring.input().isEmpty()) {
      entry.add("input", wiring.input());
    }
    if (wiring.revenueMeter()) {
      entry.add("role", Role.REVENUE_METER.name());
    }
    return entry
        .add("quantity", sensor.quantity().name())
        .add("unit", sensor.unit().symbol())
        .add("column", sensor.column().title());
  }

  private static Wiring wiring(Fields fields, Quantity quantity) {
    if (fields.has("string") && quantity != Quantity.DC_CURRENT) {
      throw fields.refuse("string", TEXTS.text("refusal.stringOfCurrent"));
    }
    if (fields.has("input") && !fields.has("string")) {
      throw fields.refuse("input", TEXTS.text("refusal.inputOfString"));
    }
    boolean meter = fields.has("role") && fields.choice("role", Role.class) == Role.REVENUE_METER;
    if (meter
        && (!quantity.isOutput() || quantity == Quantity.DC_POWER || fields.has("installation"))) {
      throw fields.refuse("role", TEXTS.text("refusal.meterOfSite"));
    }
    return new Wiring(
        fields.optionalText("string").orElse(""), fields.optionalText("input").orElse(""), meter);
  }
}
