package org.sunkeeper.it.bench.plants;

import jakarta.json.JsonObject;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sunkeeper.it.rig.TestSite;

/** An alarm as its route lists it. The span of an open one lasts to the end of the readings. */
record SeenAlarm(Span span, JsonObject answer) {
  static SeenAlarm of(JsonObject answer, Instant readingsEnd) {
    Instant start = OffsetDateTime.parse(answer.getString("start")).toInstant();
    Instant end =
        answer.isNull("end")
            ? readingsEnd
            : OffsetDateTime.parse(answer.getString("end")).toInstant();
    return new SeenAlarm(new Span(start, end), answer);
  }

  /** The subjects and headlines of the first few. */
  static String summary(List<SeenAlarm> alarms) {
    return alarms.isEmpty()
        ? "none"
        : alarms.size()
            + alarms.stream()
                .limit(3)
                .map(one -> "%s “%s”".formatted(one.place(), one.headline()))
                .collect(Collectors.joining(", ", " (", alarms.size() > 3 ? ", …)" : ")"));
  }

  int id() {
    return answer.getInt("id");
  }

  String kind() {
    return answer.getString("kind");
  }

  String subject() {
    return answer.getString("subject", "");
  }

  String headline() {
    return answer.getString("headline");
  }

  boolean isFault() {
    return kind().equals("PV_FAULT");
  }

  boolean isOfSensor() {
    return kind().equals("FAILED_SENSOR");
  }

  boolean isOpen() {
    return answer.isNull("end");
  }

  /** One that was merged lives on in the site's alarm. */
  boolean isWithdrawn() {
    return Set.of("WITHDRAWN", "MERGED").contains(answer.getString("state"));
  }

  /** One without a subject is about the arrays that it lists, or else about the whole site. */
  boolean concerns(String array) {
    List<String> listed =
        answer.getJsonArray("arrays").getValuesAs(JsonObject.class).stream()
            .map(part -> part.getString("installation"))
            .toList();
    return subject().isEmpty()
        ? listed.isEmpty() || listed.contains(array)
        : subject().equals(array);
  }

  boolean costsLessThan(double money) {
    return !answer.isNull("lostMoney") && TestSite.number(answer, "lostMoney") < money;
  }

  private String place() {
    return subject().isEmpty() ? "the site" : subject();
  }

  @Override
  public String toString() {
    return "alarm %s %s %s %s to %s, lost %s: %s"
        .formatted(
            kind(),
            place(),
            answer.getString("state"),
            answer.getString("start"),
            answer.getString("end", "open"),
            answer.get("lostMoney"),
            headline());
  }
}
