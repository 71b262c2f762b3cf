package org.sunkeeper.it.bench.plants;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What the product lists for a copy of a plant. */
record Findings(PlantSite site, List<SeenEpisode> episodes, List<SeenAlarm> alarms) {
  Plant plant() {
    return site.plant();
  }

  List<SeenEpisode> episodes(String array, Span span) {
    return episodes.stream().filter(one -> one.isOf(array, span)).toList();
  }

  List<SeenAlarm> faultAlarms() {
    return alarms.stream().filter(one -> one.isFault() && !one.isWithdrawn()).toList();
  }

  List<SeenAlarm> faultAlarms(Span span) {
    return faultAlarms().stream().filter(one -> one.span().overlaps(span)).toList();
  }

  List<SeenAlarm> sensorAlarms() {
    return alarms.stream().filter(one -> one.isOfSensor() && !one.isWithdrawn()).toList();
  }

  /** The share of an array's daylight readings in a span that lie in such episodes. */
  double coverage(String array, Span span, Predicate<SeenEpisode> counts) {
    List<SeenEpisode> counted = episodes(array, span).stream().filter(counts).toList();
    return plant().within(span).daylight(array).keySet().stream()
        .mapToInt(time -> counted.stream().anyMatch(one -> one.span().contains(time)) ? 1 : 0)
        .average()
        .orElse(0);
  }

  double coverage(Label event) {
    return coverage(event.array(), event.span(), episode -> event.what().isNamedBy(episode.kind()));
  }

  boolean covers(Label event) {
    return coverage(event) >= 0.5;
  }

  /** Writes its notes, and then every alarm and episode, into a file for diagnosis. */
  void write(HealthyTime healthy, List<String> notes) {
    List<String> lines = new ArrayList<>(notes);
    for (SeenAlarm alarm : alarms) {
      lines.add((alarm.isFault() && healthy.holdsMostOf(alarm) ? "FALSE " : "") + alarm);
    }
    for (SeenEpisode episode : episodes) {
      String mark = healthy.touches(episode.array(), episode.span()) ? "TOUCHES " : "";
      lines.add((healthy.holdsMostOf(episode.array(), episode.span()) ? "FALSE " : mark) + episode);
    }
    PlantRuns.write(site.site().key(), lines);
  }
}
