package org.sunkeeper.ejb.faults;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.function.Function;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.persistence.faults.FaultMark;

/**
 * What a person says of the episode at an instant.
 *
 * @param atAsWritten to be quoted if there is no episode then
 * @param correction read only for a correction, and for the array, whose size limits the count
 */
public record EpisodeAnswer(
    FaultMark.Answer answer,
    Instant at,
    String atAsWritten,
    Function<PvArray, FaultClass> correction) {
  private static final Bundle TEXTS = Bundle.beside(EpisodeAnswer.class);

  public static EpisodeAnswer read(Fields fields, ZonedDateTime now) {
    return new EpisodeAnswer(
        fields.choice("answer", FaultMark.Answer.class),
        instant(fields.text("at"), now.getZone()),
        fields.text("at"),
        array -> corrected(fields, array));
  }

  private static FaultClass corrected(Fields fields, PvArray array) {
    State kind = fields.choice("kind", State.class);
    return switch (kind) {
      case MODULES_OUT -> FaultClass.modulesOut(fields.wholeNumber("count", 1, array.modules()));
      case STRINGS_OUT -> FaultClass.stringsOut(fields.wholeNumber("count", 1, array.strings()));
      case UNDERPERFORMANCE ->
          FaultClass.underperformance(fields.wholeNumber("count", 1, 99) / 100.0);
      case OPEN_CIRCUIT, OUTAGE, HIGH_RESISTANCE, SHADING, INVERTER -> new FaultClass(kind, 0);
      case NORMAL, SLEEP, NOT_JUDGED -> throw fields.refuse("kind", TEXTS.text("answer.noFault"));
    };
  }

  static Instant instant(String text, ZoneId zone) {
    Instant time = Times.instant("at", text, zone);
    if (!Times.isPlausible(time)) {
      throw Refusal.invalidField("at", TEXTS.text("answer.implausibleTime"));
    }
    return time;
  }
}
