package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.faults.shade.DayShade;

/**
 * All that the analysis finds about one day of one array.
 *
 * @param balance null where there is no expected energy
 * @param hourCodes the prevailing {@link FaultClass#code} of each hour on the site's clock
 * @param end where the path stood, unless no sample could be judged yet
 */
public record AnalysedDay(
    LocalDate date,
    DayEnergy energy,
    @Nullable DayBalance balance,
    Availability availability,
    Performance performance,
    @Nullable Doubt doubt,
    List<Run> runs,
    int[] hourCodes,
    Trace trace,
    @Nullable PathState end,
    @Internal DayShade shade,
    @Internal List<Culprit> culprits) {
  /** The code of an hour without a sample. */
  public static final int NO_DATA = -1;

  /** Without recurring shade. */
  public AnalysedDay(
      LocalDate date,
      DayEnergy energy,
      @Nullable DayBalance balance,
      Availability availability,
      Performance performance,
      @Nullable Doubt doubt,
      List<Run> runs,
      int[] hourCodes,
      Trace trace,
      @Nullable PathState end) {
    this(
        date,
        energy,
        balance,
        availability,
        performance,
        doubt,
        runs,
        hourCodes,
        trace,
        end,
        DayShade.NONE,
        List.of());
  }

  /**
   * With the classes that another witness of the light gives it. It keeps its doubt, and so has no
   * ratio.
   */
  AnalysedDay judgedAs(AnalysedDay other) {
    return new AnalysedDay(
        date,
        energy,
        balance,
        other.availability,
        performance,
        doubt,
        other.runs,
        other.hourCodes,
        other.trace,
        end,
        shade,
        other.culprits);
  }

  public AnalysedDay with(DayEnergy otherEnergy, Availability otherAvailability) {
    return new AnalysedDay(
        date,
        otherEnergy,
        balance,
        otherAvailability,
        performance,
        doubt,
        runs,
        hourCodes,
        trace,
        end,
        shade,
        culprits);
  }
}
