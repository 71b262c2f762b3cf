package org.sunkeeper.ejb.upkeep;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;

/**
 * When a job runs: at an interval, or at a time of day in UTC.
 *
 * @param everySeconds 0 for a time of day
 * @param day null for every day
 */
public record Schedule(int everySeconds, @Nullable DayOfWeek day, LocalTime time)
    implements Serializable {
  private static final Bundle TEXTS = Bundle.beside(Schedule.class);

  public static Schedule every(int seconds) {
    return new Schedule(seconds, null, LocalTime.MIDNIGHT);
  }

  public static Schedule at(@Nullable DayOfWeek day, String time) {
    return new Schedule(0, day, LocalTime.parse(time));
  }

  public static Schedule read(Fields fields) {
    if (fields.has("everySeconds")) {
      return every(fields.wholeNumber("everySeconds", 5, 86_400));
    }
    if (!fields.text("time").matches("([01]\\d|2[0-3]):[0-5]\\d")) {
      throw fields.refuse("time", TEXTS.text("schedule.time"));
    }
    return at(
        fields.has("day") ? fields.choice("day", DayOfWeek.class) : null, fields.text("time"));
  }

  /** As the scheduler keeps it. */
  public static Schedule parse(String text) {
    return read(Fields.of(JsonText.object(text)));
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
