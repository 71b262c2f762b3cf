package org.sunkeeper.it.bench.plants;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sunkeeper.it.bench.Report;
import org.sunkeeper.it.rig.TestSite;

/** An episode as its route lists it. */
record SeenEpisode(String array, Span span, JsonObject answer) {
  static SeenEpisode of(String array, JsonObject answer) {
    return new SeenEpisode(
        array, Span.parse(answer.getString("start"), answer.getString("end")), answer);
  }

  /** Such as "3 shading (12.5 days), 1 outage (0.2 days)". */
  static String summary(List<SeenEpisode> episodes) {
    return episodes.isEmpty()
        ? "none"
        : episodes.stream()
            .collect(Collectors.groupingBy(SeenEpisode::kind, TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                kind ->
                    kind.getValue().size()
                        + " "
                        + Cells.words(kind.getKey())
                        + Report.format(
                            " (%.1f days)",
                            kind.getValue().stream().mapToDouble(one -> one.span.days()).sum()))
            .collect(Collectors.joining(", "));
  }

  String kind() {
    return answer.getString("kind");
  }

  double lostKwh() {
    return TestSite.number(answer, "lostKwh");
  }

  double lostMoney() {
    return TestSite.number(answer, "lostMoney");
  }

  boolean isOf(String someArray, Span someSpan) {
    return array.equals(someArray) && span.overlaps(someSpan);
  }

  @Override
  public String toString() {
    return "episode " + array + " " + answer;
  }
}
