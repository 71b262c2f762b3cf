package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.readings.Series;

/**
 * Judges the days on which an irradiance sensor is in doubt by the next best witness: the site's
 * other arrays, or the clear sky.
 */
@Internal
public record StandIn(
    PvPlant plant, Yardstick yardstick, List<Neighbour> neighbours, List<MarkedSpan> marks) {

  public static boolean isNeeded(AnalysedDay day) {
    return day.doubt() != null && day.doubt().isOfLight();
  }

  /**
   * Judges the days whose light is in doubt.
   *
   * @param samples they reach back far enough to show the array's level
   * @param before the decoded state before them. A fault that it has goes on.
   */
  public List<AnalysedDay> completed(
      List<AnalysedDay> days, PvSamples samples, Witnesses witnesses, @Nullable PathState before) {
    Map<LocalDate, AnalysedDay> others =
        RoughAnalysis.of(
                plant,
                samples.withIrradiance(Series.EMPTY.at(samples.timesMs())),
                witnesses,
                yardstick,
                neighbours,
                marks,
                before == null
                    ? null
                    : new PathState(before.date(), before.faultClass(), Double.NaN))
            .stream()
            .collect(Collectors.toMap(AnalysedDay::date, day -> day));
    return days.stream()
        .map(day -> isNeeded(day) ? day.judgedAs(others.getOrDefault(day.date(), day)) : day)
        .toList();
  }
}
