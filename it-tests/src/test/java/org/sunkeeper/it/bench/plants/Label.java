package org.sunkeeper.it.bench.plants;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.sunkeeper.analytics.SharedData;

/** A line of plants/labels.csv, which is model-labelled. Time without one is not known. */
record Label(String array, Span span, What what, String why) {
  enum What {
    HEALTHY,
    OUTAGE,
    SNOW,
    SHADING,
    STRINGS_OUT,
    LOSS;

    /** Whether an episode of this kind names it rightly. */
    boolean isNamedBy(String kind) {
      return switch (this) {
        case HEALTHY -> false;
        case OUTAGE -> Set.of("OUTAGE", "OPEN_CIRCUIT", "INVERTER").contains(kind);
        case SNOW, SHADING -> kind.equals("SHADING");
        case STRINGS_OUT -> kind.equals("STRINGS_OUT");
        case LOSS -> Set.of("UNDERPERFORMANCE", "INVERTER").contains(kind);
      };
    }
  }

  static List<Label> of(String plant) {
    return SharedData.lines("plants/labels.csv").stream()
        .map(line -> line.split(",", 6))
        .filter(cells -> cells[0].equals(plant))
        .map(
            cells ->
                new Label(
                    cells[1],
                    Span.parse(cells[2], cells[3]),
                    What.valueOf(cells[4].toUpperCase(Locale.ROOT)),
                    cells[5]))
        .toList();
  }

  boolean isEvent() {
    return what != What.HEALTHY;
  }

  /** The labels speak of modules and inverters, and name a bad sensor only in their reasons. */
  boolean blamesIrradianceSensor() {
    return why.contains("pyranometer") || why.contains("irradiance sensor");
  }
}
