package org.sunkeeper.analytics.trough;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A time during which some segment was near the fluid's limit, or above it.
 *
 * @param segment the one that had the peak, counted from 1
 * @param outletC what the outlet read at the peak
 */
public record HotSpell(
    long startMs, long endMs, long peakMs, double peakC, int segment, double outletC) {
  private static final long SAME_SPELL_WITHIN_MS = Duration.ofMinutes(15).toMillis();

  /** The warning begins a margin below the limit. */
  public record Limit(double celsius, double marginC) {
    public double warnsFromC() {
      return celsius - marginC;
    }
  }

  /** A lone sample is no spell, unless the logger is so slow that it stands for one. */
  static List<HotSpell> among(List<Profile> profiles, Limit limit) {
    List<HotSpell> spells = new ArrayList<>();
    List<Optional<HotSpell>> moments = profiles.stream().map(one -> at(one, limit)).toList();
    for (int i = 0; i < moments.size(); i++) {
      boolean lasts =
          (i > 0
                  && (moments.get(i - 1).isPresent()
                      || profiles.get(i).timeMs() - profiles.get(i - 1).timeMs()
                          >= SAME_SPELL_WITHIN_MS / 3))
              || (i + 1 < moments.size() && moments.get(i + 1).isPresent());
      if (lasts) {
        moments.get(i).ifPresent(moment -> addTo(spells, moment));
      }
    }
    return spells;
  }

  private static void addTo(List<HotSpell> spells, HotSpell moment) {
    int last = spells.size() - 1;
    if (last < 0 || moment.startMs - spells.get(last).endMs > SAME_SPELL_WITHIN_MS) {
      spells.add(moment);
      return;
    }
    HotSpell peak = moment.peakC > spells.get(last).peakC ? moment : spells.get(last);
    spells.set(
        last,
        new HotSpell(
            spells.get(last).startMs,
            moment.endMs,
            peak.peakMs,
            peak.peakC,
            peak.segment,
            peak.outletC));
  }

  /** A segment that is known no better than the margin counts only by what is sure of it. */
  private static Optional<HotSpell> at(Profile profile, Limit limit) {
    double peakC = profile.outletC();
    int segment = Loop.SEGMENTS;
    for (int k = 0; k < profile.segmentsC().length - 1; k++) {
      double celsius = profile.segmentsC()[k];
      double errorC = profile.errorsC()[k];
      if (celsius > peakC
          && (errorC <= limit.marginC || celsius - 2 * errorC >= limit.warnsFromC())) {
        peakC = celsius;
        segment = k + 1;
      }
    }
    long timeMs = profile.timeMs();
    return peakC >= limit.warnsFromC()
        ? Optional.of(new HotSpell(timeMs, timeMs, timeMs, peakC, segment, profile.outletC()))
        : Optional.empty();
  }
}
