package org.sunkeeper.ejb.trough;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sunkeeper.analytics.trough.Axis;
import org.sunkeeper.analytics.trough.Collector;
import org.sunkeeper.analytics.trough.Fluid;
import org.sunkeeper.analytics.trough.HotSpell;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.persistence.plant.Installation;

/**
 * A loop's specification.
 *
 * @param flowShare its part of what the site's flow meter reads, if that is not an equal one
 */
public record LoopDesign(Loop loop, HotSpell.Limit limit, OptionalDouble flowShare) {
  public static final String TYPE = "TROUGH_LOOP";
  public static final String PRESET = "preset";
  public static final String PASSIVE = "passiveM";

  /** The fields that a preset stands for. */
  public static final List<String> DIMENSIONS =
      List.of("lengthM", "apertureM", "innerDiameterM", "outerDiameterM", "fluid", "axis");

  private static final int MOST_PASSIVE_PARTS = 100;

  private enum Preset {
    ACUREX
  }

  static LoopDesign of(Installation installation) {
    return read(Fields.of(JsonText.object(installation.specification())));
  }

  /** Checks the fields, and returns those that were given as they are to be stored. */
  static JsonObject specification(Fields fields) {
    Loop loop = read(fields).loop;
    JsonObjectBuilder stored = JSON.createObjectBuilder();
    if (fields.has(PRESET)) {
      stored.add(PRESET, fields.choice(PRESET, Preset.class).name());
    }
    Stream.of(
            "lengthM",
            "apertureM",
            "innerDiameterM",
            "outerDiameterM",
            "maxTemperatureC",
            "warningMarginC",
            "flowShare")
        .filter(fields::has)
        .forEach(name -> stored.add(name, fields.number(name)));
    if (fields.has("fluid")) {
      stored.add("fluid", loop.fluid().name());
    }
    if (fields.has("axis")) {
      stored.add("axis", loop.axis().name());
    }
    if (fields.has(PASSIVE)) {
      JsonArrayBuilder spans = JSON.createArrayBuilder();
      loop.passive()
          .forEach(span -> spans.add(JSON.createArrayBuilder().add(span.fromM()).add(span.toM())));
      stored.add(PASSIVE, spans);
    }
    Surface.check(fields, stored);
    return stored.build();
  }

  private static LoopDesign read(Fields fields) {
    Loop loop = fields.has(PRESET) ? preset(fields) : measured(fields);
    return new LoopDesign(
        loop,
        new HotSpell.Limit(
            fields.optionalNumber("maxTemperatureC", 50, 600).orElse(loop.fluid().limitC()),
            fields.optionalNumber("warningMarginC", 0, 50).orElse(loop.fluid().warningMarginC())),
        fields.optionalNumber("flowShare", 0.0001, 1));
  }

  /** A dimension may be repeated beside a preset, but not contradict it. */
  private static Loop preset(Fields fields) {
    fields.choice(PRESET, Preset.class);
    Loop loop = Loop.ACUREX;
    List<Object> own =
        List.of(
            loop.lengthM(),
            loop.apertureM(),
            loop.innerDiameterM(),
            loop.outerDiameterM(),
            loop.fluid().name(),
            loop.axis().name());
    for (int i = 0; i < own.size(); i++) {
      String name = DIMENSIONS.get(i);
      if (fields.has(name)
          && !(own.get(i) instanceof Double size
              ? size == fields.number(name)
              : own.get(i).toString().equalsIgnoreCase(fields.text(name)))) {
        throw fields.refuse(
            name,
            "is "
                + own.get(i)
                + " in the preset. Leave it out, or leave the preset out and give all dimensions.");
      }
    }
    return !fields.has(PASSIVE)
        ? loop
        : new Loop(
            loop.collector(),
            loop.lengthM(),
            loop.apertureM(),
            loop.innerDiameterM(),
            loop.outerDiameterM(),
            loop.fluid(),
            loop.axis(),
            passive(fields, loop.lengthM()));
  }

  private static Loop measured(Fields fields) {
    double lengthM = fields.number("lengthM", 2, 3000);
    double apertureM = fields.number("apertureM", 0.3, 15);
    double innerM = fields.number("innerDiameterM", 0.005, 0.3);
    double outerM = fields.number("outerDiameterM", 0.005, 0.3);
    if (innerM >= outerM) {
      throw fields.refuse("innerDiameterM", "must be less than the outer diameter.");
    }
    if (outerM > 2 * innerM) {
      throw fields.refuse(
          "outerDiameterM",
          "must be at most twice the inner diameter. It is the steel tube’s, not the glass’s.");
    }
    if (apertureM <= 2 * outerM) {
      throw fields.refuse("apertureM", "must be more than twice the tube’s outer diameter.");
    }
    return new Loop(
        Collector.EVACUATED,
        lengthM,
        apertureM,
        innerM,
        outerM,
        fields.choice("fluid", Fluid.class),
        fields.choice("axis", Axis.class),
        passive(fields, lengthM));
  }

  private static List<Loop.Span> passive(Fields fields, double lengthM) {
    List<Loop.Span> spans =
        fields.pairs(PASSIVE).stream()
            .map(pair -> new Loop.Span(pair[0], pair[1]))
            .sorted(Comparator.comparing(Loop.Span::fromM))
            .toList();
    if (spans.size() > MOST_PASSIVE_PARTS) {
      throw fields.refuse(PASSIVE, "must have at most " + MOST_PASSIVE_PARTS + " parts.");
    }
    double reachedM = 0;
    for (Loop.Span span : spans) {
      if (span.fromM() < 0 || span.toM() <= span.fromM() || span.toM() > lengthM) {
        throw fields.refuse(
            PASSIVE, "must each end after they begin, and lie within the loop’s length.");
      }
      if (span.fromM() < reachedM) {
        throw fields.refuse(PASSIVE, "must not overlap.");
      }
      reachedM = span.toM();
    }
    if (spans.stream().mapToDouble(span -> span.toM() - span.fromM()).sum() > 0.9 * lengthM) {
      throw fields.refuse(PASSIVE, "must leave at least a tenth of the loop with mirrors.");
    }
    return spans;
  }
}
