package org.sunkeeper.analytics.output;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.quality.SensorDoubt;

/**
 * What an array delivered on one day, and how that is known.
 *
 * @param kwh NaN where no sensor can be believed
 * @param source the one that gave most of it
 * @param estimated whether it is its share of a longer time's count, or is partly worked out from
 *     DC
 * @param partial whether a part of a sum of sensors was missing, or readings were in doubt, for
 *     some of the daylight
 * @param judged the source whose power its faults are judged by
 * @param deliveredShare its energy over that of the judged power, while both were known
 * @param efficiency what turns expected power into the terms of its energy: the inverter's, or 1
 * @param trustsCurrent false where its voltage times current is in doubt
 */
@Internal
public record DayOutput(
    LocalDate date,
    double kwh,
    Source source,
    boolean estimated,
    boolean partial,
    Source judged,
    double deliveredShare,
    double efficiency,
    List<SensorDoubt> doubts,
    boolean trustsCurrent) {
  public DayOutput withDoubt(SensorDoubt more) {
    return new DayOutput(
        date,
        kwh,
        source,
        estimated,
        partial,
        judged,
        deliveredShare,
        efficiency,
        Stream.concat(doubts.stream(), Stream.of(more)).toList(),
        trustsCurrent);
  }
}
