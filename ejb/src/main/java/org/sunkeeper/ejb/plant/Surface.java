package org.sunkeeper.ejb.plant;

import jakarta.json.JsonObjectBuilder;
import java.util.OptionalDouble;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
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

  private static final double SETTING_UP_HOURS = 0.5;

  /** About 120 modules. */
  private static final double WATTS_AN_HOUR = 50_000;

  /** Checks the fields that every kind with a surface has in its specification. */
  public static void check(Fields fields, JsonObjectBuilder stored) {
    fields.optionalCost(COST).ifPresent(cost -> stored.add(COST, cost));
    fields.optionalNumber(HOURS, 0.1, 10_000).ifPresent(hours -> stored.add(HOURS, hours));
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
