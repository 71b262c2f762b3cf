package org.sunkeeper.ejb.kinds;

import jakarta.json.JsonObjectBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;

/**
 * One field of a kind of installation. Its label, hint and example are the kind's texts.
 *
 * @param name in documents and sheets
 * @param unit as people read it, or empty
 * @param replacedBy the fields or groups, any of which stands for this one where it is given
 * @param initial what a new form has in it, or empty
 * @param group the object that holds it in a document, or empty. Forms and sheets have it by its
 *     own name.
 * @param rare whether a form keeps it folded away
 */
@Internal
public record Field(
    String name,
    String unit,
    FieldType type,
    boolean required,
    List<String> replacedBy,
    String initial,
    String group,
    boolean rare) {
  /** It is required until it is said to be optional. */
  public static Field of(String name, String unit, FieldType type) {
    return new Field(name, unit, type, true, List.of(), "", "", false);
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
    return new Field(name, unit, type, false, replacedBy, initial, group, rare);
  }

  /** A preset, say, stands for it. */
  public Field unless(Field other) {
    return new Field(
        name,
        unit,
        type,
        required,
        Stream.concat(replacedBy.stream(), Stream.of(other.owner())).toList(),
        initial,
        group,
        rare);
  }

  /** If it is required, that is only where its group is given. */
  public Field within(String object) {
    return new Field(name, unit, type, required, replacedBy, initial, object, true);
  }

  public Field seldom() {
    return new Field(name, unit, type, false, replacedBy, initial, group, true);
  }

  /** The name under which an installation's document has it. */
  public String owner() {
    return group.isEmpty() ? name : group;
  }

  public Field initially(String typed) {
    return new Field(name, unit, type, required, replacedBy, typed, group, rare);
  }

  /** Its number among fields that have been checked, if they have it. */
  public OptionalDouble given(Fields checked) {
    return checked.has(name) ? OptionalDouble.of(checked.number(name)) : OptionalDouble.empty();
  }

  /** Checks it, and adds it to what is stored if it is given. */
  public void read(Fields given, JsonObjectBuilder stored) {
    if (given.has(name)) {
      stored.add(name, type.read(given, name));
    } else if (required && replacedBy.stream().noneMatch(given::has)) {
      throw given.refuse(name, Bundle.beside(Field.class).text("required"));
    }
  }
}
