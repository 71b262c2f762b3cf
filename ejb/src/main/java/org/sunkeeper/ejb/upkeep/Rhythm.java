package org.sunkeeper.ejb.upkeep;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;

/**
 * When a chore runs: at an interval, or at a time of day in UTC.
 *
 * @param everySeconds 0 for a time of day
 * @param day null for every day
 */
public record Rhythm(int everySeconds, @Nullable DayOfWeek day, LocalTime time)
    implements Serializable {
  public static Rhythm every(int seconds) {
    return new Rhythm(seconds, null, LocalTime.MIDNIGHT);
  }

  public static Rhythm at(@Nullable DayOfWeek day, String time) {
    return new Rhythm(0, day, LocalTime.parse(time));
  }

  public static Rhythm of(JsonValue document) {
    Fields fields = Fields.of(document);
    if (fields.has("everySeconds")) {
      return every(fields.wholeNumber("everySeconds", 5, 86_400));
    }
    if (!fields.text("time").matches("([01]\\d|2[0-3]):[0-5]\\d")) {
      throw fields.refuse("time", "must be a time of day such as 04:30.");
    }
    return at(
        fields.has("day") ? fields.choice("day", DayOfWeek.class) : null, fields.text("time"));
  }

  /** As the scheduler keeps it. */
  public static Rhythm parse(String text) {
    return of(JsonText.object(text));
  }

  public String text() {
    return document().toString();
  }

  public JsonObject document() {
    JsonObjectBuilder document = JSON.createObjectBuilder();
    if (day != null) {
      document.add("day", day.name());
    }
    return (everySeconds > 0
            ? document.add("everySeconds", everySeconds)
            : document.add("time", time.toString()))
        .build();
  }
}
