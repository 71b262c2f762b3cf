package org.sunkeeper.ejb.crews;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.crews.Team;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;

/**
 * A crew as a person describes it.
 *
 * @param sites their keys, or null to leave them as they are
 */
public record CrewDetails(String name, Team team, @Nullable List<String> sites) {
  private static final Bundle TEXTS = Bundle.beside(CrewDetails.class);

  public static CrewDetails read(Fields fields) {
    return new CrewDetails(
        fields.text("name"),
        new Team(
            0,
            new Place(fields.number("latitude", -90, 90), fields.number("longitude", -180, 180)),
            workingDays(fields),
            fields.number("hoursPerDay", 0.5, 24),
            fields.optionalCost("costPerKm").orElse(0)),
        fields.has("sites") ? fields.texts("sites") : null);
  }

  private static Set<DayOfWeek> workingDays(Fields fields) {
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String text : fields.texts("workingDays")) {
      days.add(
          Arrays.stream(DayOfWeek.values())
              .filter(
                  day -> text.length() >= 3 && day.name().startsWith(text.toUpperCase(Locale.ROOT)))
              .findFirst()
              .orElseThrow(
                  () ->
                      fields.refuse(
                          "workingDays", TEXTS.text("crew.unknownDay", Refusal.quote(text)))));
    }
    if (days.isEmpty()) {
      throw fields.refuse("workingDays", TEXTS.text("crew.noDay"));
    }
    return days;
  }
}
