package org.sunkeeper.ejb.alarms;

import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;

/** Who is to see to an alarm: a person's name, or null for no one. */
public record Assignment(@Nullable String person) {

  public static Assignment read(Fields fields) {
    return new Assignment(fields.optionalText("person").orElse(null));
  }
}
