package org.sunkeeper.ejb.faults;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.plant.Installation;

/**
 * What an inverter itself reported during an episode, beside the day before it.
 *
 * @param codes the unusual ones first
 * @param during null without readings of the AC voltage, as is the next
 */
public record InverterLog(List<Code> codes, @Nullable Volts during, @Nullable Volts before) {
  private static final Duration LOOKED_AT = Duration.ofDays(7);
  private static final Duration LONGEST_HELD = Duration.ofDays(1);
  private static final int MOST_CODES = 8;

  /** A status code, which is usual if the day before had it too. */
  public record Code(String sensor, String value, Instant first, double hours, boolean usual) {}

  public record Volts(double lowest, double highest) {}

  public boolean known() {
    return !codes.isEmpty() || during != null;
  }

  static InverterLog of(Installation array, TimeSpan episode, Measurements measurements) {
    TimeSpan span = episode.within(new TimeSpan(episode.from(), episode.from().plus(LOOKED_AT)));
    TimeSpan before = new TimeSpan(span.from().minus(LONGEST_HELD), span.from());
    Function<TimeSpan, Optional<Volts>> volts =
        some ->
            Optional.of(
                    measurements.each(array, Quantity.AC_VOLTAGE, some).stream()
                        .flatMapToDouble(one -> Arrays.stream(one.usable().values()))
                        .summaryStatistics())
                .filter(all -> all.getCount() > 0)
                .map(all -> new Volts(all.getMin(), all.getMax()));
    return new InverterLog(
        array.sensors(Quantity.STATUS_CODE).stream()
            .flatMap(
                sensor ->
                    codes(
                        sensor.key(),
                        measurements
                            .usable(sensor, new TimeSpan(before.from(), span.to()))
                            .usable(),
                        span)
                        .stream())
            .sorted(Comparator.comparing(Code::usual).thenComparing(code -> -code.hours))
            .limit(MOST_CODES)
            .toList(),
        volts.apply(span).orElse(null),
        volts.apply(before).orElse(null));
  }

  private static List<Code> codes(String sensor, Series read, TimeSpan span) {
    long fromMs = span.from().toEpochMilli();
    // A fault can be hours older than the light that shows it.
    Set<Double> usual =
        Arrays.stream(read.between(0, fromMs - Duration.ofHours(4).toMillis()).values())
            .boxed()
            .collect(Collectors.toSet());
    Map<Double, Code> codes = new LinkedHashMap<>();
    for (int i = Math.max(0, read.indexFrom(fromMs + 1) - 1); i < read.size(); i++) {
      double value = read.values()[i];
      long sinceMs = Math.max(fromMs, read.timesMs()[i]);
      long heldMs =
          Math.min(
              LONGEST_HELD.toMillis(),
              (i + 1 < read.size() ? read.timesMs()[i + 1] : span.to().toEpochMilli()) - sinceMs);
      codes.merge(
          value,
          new Code(
              sensor,
              BigDecimal.valueOf(value).stripTrailingZeros().toPlainString(),
              Instant.ofEpochMilli(sinceMs),
              heldMs / 3.6e6,
              usual.contains(value)),
          (first, next) ->
              new Code(sensor, first.value, first.first, first.hours + next.hours, first.usual));
    }
    return List.copyOf(codes.values());
  }
}
