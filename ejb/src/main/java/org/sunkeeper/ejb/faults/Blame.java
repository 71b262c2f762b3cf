package org.sunkeeper.ejb.faults;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.Culprit;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Wiring;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Worded;
import org.sunkeeper.persistence.faults.FaultEpisode;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/**
 * What is said of an episode, by the strings, the plane or the trackers that it was traced to.
 *
 * @param strings the names of the strings among those
 * @param lossShare of the array's power, or 0 if that changes with the sun
 */
public record Blame(String words, String advice, List<String> strings, double lossShare)
    implements Worded {
  private static final Bundle TEXTS = Bundle.beside(Blame.class);
  private static final int MOST_NAMED = 6;

  static Blame of(Installation array, FaultEpisode episode) {
    FaultClass faultClass = episode.faultClass();
    PvArray nameplate =
        PvArrays.nameplate(array, array.site().location().dateOf(episode.start().toEpochMilli()));
    Map<Culprit.Kind, List<Culprit>> byKind =
        episode.culprits().stream()
            .filter(one -> one.kind() == Culprit.Kind.PLANE || !one.sensor().isEmpty())
            .collect(Collectors.groupingBy(Culprit::kind, TreeMap::new, Collectors.toList()));
    if (byKind.isEmpty()) {
      return new Blame(
          faultClass.words(), faultClass.advice(), List.of(), faultClass.lossShare(nameplate));
    }
    List<Culprit> strings =
        Stream.of(Culprit.Kind.DEAD_STRING, Culprit.Kind.WEAK_STRING)
            .flatMap(kind -> byKind.getOrDefault(kind, List.of()).stream())
            .toList();
    return new Blame(
        byKind.entrySet().stream()
            .map(
                alike ->
                    TEXTS.text(
                        "blame." + alike.getKey(),
                        alike.getValue().size(),
                        names(array, alike.getValue()),
                        faultClass.words()))
            .collect(Collectors.joining(". ")),
        byKind.keySet().stream()
            .map(
                kind ->
                    kind == Culprit.Kind.TRACKER
                        ? faultClass.advice()
                        : TEXTS.text("blame.advice." + kind))
            .collect(Collectors.joining(" ")),
        strings.stream().map(one -> wiring(array, one).string()).toList(),
        strings.size() == episode.culprits().size()
            ? strings.stream().mapToDouble(Culprit::lossShare).sum()
            : faultClass.lossShare(nameplate));
  }

  private static String names(Installation array, List<Culprit> alike) {
    String first =
        alike.stream()
            .limit(MOST_NAMED)
            .map(one -> name(array, one))
            .collect(Collectors.joining(", "));
    return alike.size() > MOST_NAMED
        ? TEXTS.text("blame.more", first, alike.size() - MOST_NAMED)
        : first;
  }

  private static String name(Installation array, Culprit one) {
    if (one.kind() == Culprit.Kind.PLANE) {
      return TEXTS.text(
          "blame.plane", Math.floorMod(Math.round(one.figure() / 45), 8), one.figure());
    }
    Wiring wiring = wiring(array, one);
    String name =
        wiring.input().isEmpty()
            ? wiring.string()
            : TEXTS.text("blame.onInput", wiring.string(), wiring.input());
    return one.kind() == Culprit.Kind.WEAK_STRING
        ? TEXTS.text("blame.below", name, Math.round(100 * one.figure()))
        : name;
  }

  /** A sensor's key stands in for a name that it lacks. */
  private static Wiring wiring(Installation array, Culprit one) {
    return array
        .site()
        .sensor(one.sensor())
        .map(Sensor::wiring)
        .filter(Wiring::isString)
        .orElse(new Wiring(one.sensor(), "", false));
  }
}
