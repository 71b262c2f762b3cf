package org.sunkeeper.ejb.plant;

import jakarta.json.JsonObjectBuilder;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.kinds.Field;
import org.sunkeeper.ejb.kinds.FieldType;
import org.sunkeeper.persistence.plant.Installation;

/**
 * What a crew cleans at an installation.
 *
 * @param cost of one cleaning without the drive, in the site's currency, if someone has said
 * @param hoursStated whether the hours were entered, and not estimated from its size
 */
public record Surface(double ratedW, OptionalDouble cost, double hours, boolean hoursStated) {
  public static final String COST = "cleaningCost";
  public static final String HOURS = "cleaningHours";

  /** The fields that every kind with a surface has. */
  @Internal
  public static final List<Field> FIELDS =
      List.of(
          Field.of(COST, "", new FieldType.Money()).optional(),
          Field.number(HOURS, "", 0.1, 10_000).optional());

  private static final double SETTING_UP_HOURS = 0.5;

  /** About 120 modules. */
  private static final double WATTS_AN_HOUR = 50_000;

  /** Checks the fields that every kind with a surface has in its specification. */
  public static void check(Fields fields, JsonObjectBuilder stored) {
    FIELDS.forEach(field -> field.read(fields, stored));
  }

  /** A kind's own fields, and then those of its surface. */
  @Internal
  public static List<Field> after(Field... own) {
    return Stream.concat(Stream.of(own), FIELDS.stream()).toList();
  }

  public static Surface of(Installation installation, double ratedW) {
    return of(installation, ratedW, WATTS_AN_HOUR);
  }

  public static Surface of(Installation installation, double ratedW, double wattsAnHour) {
    Fields fields = Fields.of(JsonText.object(installation.specification()));
    return new Surface(
        ratedW,
        fields.has(COST) ? OptionalDouble.of(fields.number(COST)) : OptionalDouble.empty(),
        fields.has(HOURS)
            ? fields.number(HOURS)
            : Math.round(10 * (SETTING_UP_HOURS + ratedW / wattsAnHour)) / 10.0,
        fields.has(HOURS));
  }
}
