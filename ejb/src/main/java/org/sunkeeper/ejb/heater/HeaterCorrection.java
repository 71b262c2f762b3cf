package org.sunkeeper.ejb.heater;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.sunkeeper.ejb.input.Fields;

/**
 * A tested heater as it should be.
 *
 * @param version the one that the person saw, if they say so
 * @param values read once the version is known to be the newest
 */
public record HeaterCorrection(OptionalDouble version, Supplier<Values> values) {

  public record Values(String name, double[] figures) {}

  public static HeaterCorrection read(Fields fields) {
    return new HeaterCorrection(
        fields.has("version")
            ? OptionalDouble.of(fields.number("version"))
            : OptionalDouble.empty(),
        () ->
            new Values(
                fields.optionalText("name").orElse(""),
                HeaterFigures.read(fields, HeaterFigures.ALL)));
  }
}
