package org.sunkeeper.analytics.output;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.Availability;
import org.sunkeeper.analytics.faults.DayBalance;
import org.sunkeeper.analytics.faults.DayEnergy;
import org.sunkeeper.analytics.faults.Doubt;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.faults.shade.DayShade;

/** A day's findings, in the terms of the energy that it delivered. */
@Internal
public record DeliveredDay(AnalysedDay findings, DayOutput output) {

  /** Of a day whose samples were judged, which may have been before the inverter. */
  public static DeliveredDay of(AnalysedDay judged, DayOutput output) {
    double delivered = output.deliveredShare();
    double expected = output.efficiency();
    DayEnergy energy = judged.energy();
    DayBalance sums = judged.balance();
    Performance level = judged.performance();
    boolean wrongUnit =
        judged.doubt() == Doubt.POWER_TOO_SMALL && output.source() == output.judged();
    boolean known = !wrongUnit && !Double.isNaN(output.kwh());
    return new DeliveredDay(
        new AnalysedDay(
            judged.date(),
            known
                ? new DayEnergy(
                    output.kwh(),
                    times(energy.expectedKwh(), expected),
                    times(energy.performanceRatio(), delivered))
                : new DayEnergy(Double.NaN, null, null),
            sums == null || !known
                ? null
                : new DayBalance(
                    delivered * sums.deliveredKwh(),
                    sums.insolationKwhM2(),
                    sums.correctedKwhM2(),
                    expected * sums.unclippedKwh(),
                    expected * sums.dirtableKwh()),
            judged.availability(),
            level,
            judged.doubt(),
            judged.runs().stream()
                .map(
                    run ->
                        new Run(
                            run.startMs(),
                            run.endMs(),
                            run.faultClass(),
                            run.judgedMs(),
                            run.samples(),
                            expected * run.lostKwh()))
                .toList(),
            judged.hourCodes(),
            judged.trace(),
            judged.end(),
            new DayShade(expected * judged.shade().lostKwh(), judged.shade().spots()),
            judged.culprits()),
        output);
  }

  /** Of a day that has no sample, such as one of a monthly total. */
  public static DeliveredDay unjudged(DayOutput output) {
    int[] hours = new int[24];
    Arrays.fill(hours, AnalysedDay.NO_DATA);
    float[] none = new float[0];
    return new DeliveredDay(
        new AnalysedDay(
            output.date(),
            new DayEnergy(output.kwh(), null, null),
            null,
            Availability.UNKNOWN,
            new Performance(output.date(), Double.NaN, Double.NaN, 0, Double.NaN),
            null,
            List.of(),
            hours,
            new Trace(new long[0], none, none, new int[0], none, none),
            null),
        output);
  }

  private static @Nullable Double times(@Nullable Double value, double factor) {
    return value == null ? null : value * factor;
  }
}
