package org.sunkeeper.ejb.readings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SensorHabits;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.persistence.curtailment.CurtailedSpan;
import org.sunkeeper.persistence.curtailment.CurtailedSpans;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.readings.Exclusions;
import org.sunkeeper.persistence.readings.Readings;

/**
 * When an installation was told to give less: by its sensors of a power limit, or by what people
 * have entered.
 */
@ApplicationScoped
public class OrderedLimits {
  /** Some grid operators send their limit once a day. */
  private static final Duration HOLDS_FOR = Duration.ofHours(26);

  @Inject Readings readings;
  @Inject Exclusions exclusions;
  @Inject CurtailedSpans entered;
  @Inject Kinds kinds;

  /**
   * One limit. Its share and its watts are both NaN where no one has said how low it was.
   *
   * @param share of the inverter's own limit
   * @param shared whether its watts are only its part, by rating, of the whole site's
   */
  public record Order(long fromMs, long toMs, double share, double watts, boolean shared) {
    boolean contains(long timeMs) {
      return timeMs >= fromMs && timeMs < toMs;
    }
  }

  public List<Order> of(Installation installation, TimeSpan span) {
    return Stream.concat(
            entered.of(installation.site(), span.from(), span.to()).stream()
                .filter(
                    one ->
                        one.installation().stream()
                            .allMatch(owner -> owner.id() == installation.id()))
                .map(CurtailedSpan::entry)
                .map(
                    entry ->
                        new Order(
                            entry.startTime().toEpochMilli(),
                            entry.endTime().toEpochMilli(),
                            Objects.requireNonNullElse(entry.limitPercent(), Double.NaN) / 100,
                            Double.NaN,
                            false)),
            installation.sensors(Quantity.POWER_LIMIT).stream()
                .flatMap(sensor -> sent(sensor, installation, span).stream()))
        .toList();
  }

  private List<Order> sent(Sensor sensor, Installation installation, TimeSpan span) {
    boolean changesAlone = sensor.habits().sends() == SensorHabits.Sends.CHANGES;
    Series limits =
        CheckedReadings.of(
                sensor,
                changesAlone
                    ? withLastBefore(sensor, span)
                    : readings.read(sensor, span.from().minus(HOLDS_FOR), span.to()),
                Double.NaN,
                exclusions.of(sensor)::contains)
            .usable();
    boolean inPercent = sensor.unit().symbol().equals("%");
    double part =
        inPercent || sensor.installation().isPresent()
            ? 1
            : kinds.ratedW(installation) / kinds.ratedW(sensor.site());
    List<Order> orders = new ArrayList<>();
    long[] timesMs = limits.timesMs();
    for (int from = 0, at = 0; at < limits.size(); at++) {
      double limit = limits.values()[at];
      long nextMs = at + 1 < limits.size() ? timesMs[at + 1] : span.to().toEpochMilli();
      long toMs = changesAlone ? nextMs : Math.min(nextMs, timesMs[at] + HOLDS_FOR.toMillis());
      if (at + 1 == limits.size() || toMs < nextMs || limits.values()[at + 1] != limit) {
        if (!Double.isNaN(limit)) {
          orders.add(
              new Order(
                  timesMs[from],
                  toMs,
                  inPercent ? limit / 100 : Double.NaN,
                  inPercent ? Double.NaN : limit * part,
                  part < 1));
        }
        from = at + 1;
      }
    }
    return orders;
  }

  private Series withLastBefore(Sensor sensor, TimeSpan span) {
    Days days = span.days(ZoneOffset.UTC);
    Series before =
        readings.days(sensor, Days.ALL.first(), days.first().minusDays(1)).descendingSet().stream()
            .findFirst()
            .map(day -> TimeSpan.of(new Days(day, day), ZoneOffset.UTC))
            .map(day -> readings.read(sensor, day.from(), day.to()))
            .orElse(Series.EMPTY);
    return Series.concat(
        List.of(
            before, readings.read(sensor, TimeSpan.of(days, ZoneOffset.UTC).from(), span.to())));
  }

  /**
   * The times at which a sensor may rightly stand still in the sun, since its inverter was held far
   * back.
   */
  LongPredicate holding(Sensor sensor, TimeSpan span) {
    List<Order> orders =
        (sensor.wiring().revenueMeter()
                ? sensor.site().installations().stream().findFirst()
                : sensor.served())
            .stream()
                .flatMap(
                    served -> {
                      double highW = 0.65 * kinds.ratedW(served);
                      return of(served, span).stream()
                          .filter(order -> !(order.share > 0.99 || order.watts > highW));
                    })
                .toList();
    return timeMs -> orders.stream().anyMatch(order -> order.contains(timeMs));
  }
}
