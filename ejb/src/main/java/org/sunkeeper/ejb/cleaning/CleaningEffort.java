package org.sunkeeper.ejb.cleaning;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import java.util.OptionalDouble;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.plant.Surface;

/** What one cleaning of an installation costs and takes. What is empty is unset. */
public record CleaningEffort(OptionalDouble cost, OptionalDouble hours) {

  public static CleaningEffort read(Fields fields) {
    // The limits are those of the site document.
    Surface.check(fields, JSON.createObjectBuilder());
    return new CleaningEffort(optional(fields, Surface.COST), optional(fields, Surface.HOURS));
  }

  private static OptionalDouble optional(Fields fields, String name) {
    return fields.has(name) ? OptionalDouble.of(fields.number(name)) : OptionalDouble.empty();
  }
}
