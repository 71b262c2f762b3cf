package org.sunkeeper.ejb.trough;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.trough.Axis;
import org.sunkeeper.analytics.trough.Collector;
import org.sunkeeper.analytics.trough.Fluid;
import org.sunkeeper.analytics.trough.HotSpell;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.kinds.Field;
import org.sunkeeper.ejb.kinds.FieldType;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.persistence.plant.Installation;

/**
 * A loop's specification.
 *
 * @param flowShare its part of what the site's flow meter reads, if that is not an equal one
 */
public record LoopDesign(Loop loop, HotSpell.Limit limit, OptionalDouble flowShare) {
  public static final String TYPE = "TROUGH_LOOP";

  private static final Bundle TEXTS = Bundle.of(TroughLoopKind.class);
  private static final Field PRESET = Field.choice("preset", Preset.class).optional();
  private static final Field LENGTH = Field.number("lengthM", "m", 2, 3000).unless(PRESET);
  private static final Field APERTURE = Field.number("apertureM", "m", 0.3, 15).unless(PRESET);
  private static final Field INNER = Field.number("innerDiameterM", "m", 0.005, 0.3).unless(PRESET);
  private static final Field OUTER = Field.number("outerDiameterM", "m", 0.005, 0.3).unless(PRESET);
  private static final Field FLUID = Field.choice("fluid", Fluid.class).unless(PRESET);
  private static final Field AXIS = Field.choice("axis", Axis.class).unless(PRESET);
  private static final Field PASSIVE = Field.of("passiveM", "m", new FieldType.Spans()).optional();
  private static final Field LIMIT = Field.number("maxTemperatureC", "°C", 50, 600).optional();
  private static final Field MARGIN = Field.number("warningMarginC", "°C", 0, 50).optional();
  private static final Field FLOW_SHARE = Field.number("flowShare", "", 0.0001, 1).optional();

  static final List<Field> FIELDS =
      Surface.after(
          PRESET, LENGTH, APERTURE, INNER, OUTER, FLUID, AXIS, PASSIVE, LIMIT, MARGIN, FLOW_SHARE);

  private static final int MOST_PASSIVE_PARTS = 100;

  private enum Preset {
    ACUREX
  }

  static LoopDesign of(Installation installation) {
    return read(Fields.of(JsonText.object(installation.specification())));
  }

  /** From fields that are each in their range. It refuses those that do not fit together. */
  static LoopDesign read(Fields fields) {
    Loop loop = fields.has(PRESET.name()) ? preset(fields) : measured(fields);
    return new LoopDesign(
        loop,
        new HotSpell.Limit(
            LIMIT.given(fields).orElse(loop.fluid().limitC()),
            MARGIN.given(fields).orElse(loop.fluid().warningMarginC())),
        FLOW_SHARE.given(fields));
  }

  /** A dimension may be repeated beside a preset, but not contradict it. */
  private static Loop preset(Fields fields) {
    Loop loop = Loop.ACUREX;
    List<Field> dimensions = List.of(LENGTH, APERTURE, INNER, OUTER, FLUID, AXIS);
    List<Object> own =
        List.of(
            loop.lengthM(),
            loop.apertureM(),
            loop.innerDiameterM(),
            loop.outerDiameterM(),
            loop.fluid().name(),
            loop.axis().name());
    for (int i = 0; i < own.size(); i++) {
      String name = dimensions.get(i).name();
      if (fields.has(name)
          && !(own.get(i) instanceof Double size
              ? size == fields.number(name)
              : own.get(i).toString().equalsIgnoreCase(fields.text(name)))) {
        throw fields.refuse(name, TEXTS.text("refusal.preset", own.get(i).toString()));
      }
    }
    return !fields.has(PASSIVE.name())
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
    double lengthM = fields.number(LENGTH.name());
    double apertureM = fields.number(APERTURE.name());
    double innerM = fields.number(INNER.name());
    double outerM = fields.number(OUTER.name());
    if (innerM >= outerM) {
      throw fields.refuse(INNER.name(), TEXTS.text("refusal.innerTooWide"));
    }
    if (outerM > 2 * innerM) {
      throw fields.refuse(OUTER.name(), TEXTS.text("refusal.outerTooWide"));
    }
    if (apertureM <= 2 * outerM) {
      throw fields.refuse(APERTURE.name(), TEXTS.text("refusal.apertureTooNarrow"));
    }
    return new Loop(
        Collector.EVACUATED,
        lengthM,
        apertureM,
        innerM,
        outerM,
        fields.choice(FLUID.name(), Fluid.class),
        fields.choice(AXIS.name(), Axis.class),
        passive(fields, lengthM));
  }

  private static List<Loop.Span> passive(Fields fields, double lengthM) {
    List<Loop.Span> spans =
        fields.pairs(PASSIVE.name()).stream()
            .map(pair -> new Loop.Span(pair[0], pair[1]))
            .sorted(Comparator.comparing(Loop.Span::fromM))
            .toList();
    if (spans.size() > MOST_PASSIVE_PARTS) {
      throw fields.refuse(PASSIVE.name(), TEXTS.text("refusal.tooManyParts", MOST_PASSIVE_PARTS));
    }
    double reachedM = 0;
    for (Loop.Span span : spans) {
      if (span.fromM() < 0 || span.toM() <= span.fromM() || span.toM() > lengthM) {
        throw fields.refuse(PASSIVE.name(), TEXTS.text("refusal.partOutside"));
      }
      if (span.fromM() < reachedM) {
        throw fields.refuse(PASSIVE.name(), TEXTS.text("refusal.partsOverlap"));
      }
      reachedM = span.toM();
    }
    if (spans.stream().mapToDouble(span -> span.toM() - span.fromM()).sum() > 0.9 * lengthM) {
      throw fields.refuse(PASSIVE.name(), TEXTS.text("refusal.noMirrors"));
    }
    return spans;
  }
}
