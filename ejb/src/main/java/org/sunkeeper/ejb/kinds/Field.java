package org.sunkeeper.ejb.kinds;

import jakarta.json.JsonObjectBuilder;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;

/**
 * One field of a kind of installation. Its label, hint and example are the kind's texts.
 *
 * @param name in documents and sheets
 * @param unit as people read it, or empty
 * @param replacedBy the field that stands for this one where it is given, or empty
 * @param initial what a new form has in it, or empty
 */
@Internal
public record Field(
    String name, String unit, FieldType type, boolean required, String replacedBy, String initial) {

  /** It is required until it is said to be optional. */
  public static Field of(String name, String unit, FieldType type) {
    return new Field(name, unit, type, true, "", "");
  }

  public static Field number(String name, String unit, double least, double most) {
    return of(name, unit, new FieldType.Decimal(least, most, false));
  }

  public static Field count(String name, int least, int most) {
    return of(name, "", new FieldType.Whole(least, most));
  }

  public static Field choice(String name, Class<? extends Enum<?>> choices) {
    return of(
        name,
        "",
        new FieldType.Choice(Arrays.stream(choices.getEnumConstants()).map(Enum::name).toList()));
  }

  public Field optional() {
    return new Field(name, unit, type, false, replacedBy, initial);
  }

  /** A preset, say, stands for it. */
  public Field unless(Field other) {
    return new Field(name, unit, type, required, other.name, initial);
  }

  public Field initially(String typed) {
    return new Field(name, unit, type, required, replacedBy, typed);
  }

  /** Its number among fields that have been checked, if they have it. */
  public OptionalDouble given(Fields checked) {
    return checked.has(name) ? OptionalDouble.of(checked.number(name)) : OptionalDouble.empty();
  }

  /** Checks it, and adds it to what is stored if it is given. */
  public void read(Fields given, JsonObjectBuilder stored) {
    if (given.has(name)) {
      stored.add(name, type.read(given, name));
    } else if (required && (replacedBy.isEmpty() || !given.has(replacedBy))) {
      throw given.refuse(name, Bundle.beside(Field.class).text("required"));
    }
  }
}
