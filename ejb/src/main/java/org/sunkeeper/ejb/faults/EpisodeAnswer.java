package org.sunkeeper.ejb.faults;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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

  /** The classes that have a name beside their state's. */
  private static final Map<String, FaultClass> NAMED =
      Map.of(
          "SNOW",
          FaultClass.SNOW,
          "FIXED_SHADE",
          FaultClass.FIXED_SHADE,
          "LATE_START",
          FaultClass.LATE_START,
          "ERRATIC",
          FaultClass.ERRATIC);

  /** What an episode can be corrected to. */
  public static final List<String> KINDS =
      Stream.concat(
              Arrays.stream(State.values()).filter(State::isFault).map(State::name),
              NAMED.keySet().stream().sorted())
          .toList();

  /** Its name among the kinds. */
  public static String kindOf(FaultClass faultClass) {
    return NAMED.entrySet().stream()
        .filter(named -> named.getValue().equals(faultClass))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(faultClass.state().name());
  }

  public static boolean isCounted(State state) {
    return state == State.MODULES_OUT
        || state == State.STRINGS_OUT
        || state == State.UNDERPERFORMANCE;
  }

  /** The class of one of the kinds, unless that needs a count. */
  public static Optional<FaultClass> uncounted(String kind) {
    return Optional.ofNullable(NAMED.get(kind))
        .or(
            () ->
                Optional.of(State.valueOf(kind))
                    .filter(state -> !isCounted(state))
                    .map(state -> new FaultClass(state, 0)));
  }

  public static EpisodeAnswer read(Fields fields, ZonedDateTime now) {
    return new EpisodeAnswer(
        fields.choice("answer", FaultMark.Answer.class),
        instant(fields.text("at"), now.getZone()),
        fields.text("at"),
        array -> corrected(fields, array));
  }

  private static FaultClass corrected(Fields fields, PvArray array) {
    FaultClass named = NAMED.get(fields.text("kind").toUpperCase(Locale.ROOT));
    if (named != null) {
      return named;
    }
    State kind = fields.choice("kind", State.class);
    return switch (kind) {
      case MODULES_OUT -> FaultClass.modulesOut(fields.wholeNumber("count", 1, array.modules()));
      case STRINGS_OUT -> FaultClass.stringsOut(fields.wholeNumber("count", 1, array.strings()));
      case UNDERPERFORMANCE ->
          FaultClass.underperformance(fields.wholeNumber("count", 1, 99) / 100.0);
      case OPEN_CIRCUIT, OUTAGE, HIGH_RESISTANCE, SHADING, INVERTER, TRACKER_STALLED ->
          new FaultClass(kind, 0);
      case NORMAL, SLEEP, NOT_JUDGED, CURTAILED ->
          throw fields.refuse("kind", TEXTS.text("answer.noFault"));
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
