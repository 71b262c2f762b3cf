package org.sunkeeper.analytics.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;

class LedgerTest {
  private static final Location EQUATOR = new Location(0, 0, ZoneOffset.UTC);

  /** Solar noon is within a minute of twelve. */
  private static final LocalDate DAY = LocalDate.of(2024, 6, 13);

  private static long at(int day, int hour) {
    return EQUATOR.startOf(DAY.plusDays(day)).plus(Duration.ofHours(hour)).toEpochMilli();
  }

  private static Tariff from(int day, double price, Tariff.Hours... hours) {
    return new Tariff(Instant.ofEpochMilli(at(day, 0)), price, List.of(hours));
  }

  private static Tariff.Hours hours(int from, int to, double price) {
    return new Tariff.Hours(LocalTime.of(from, 0), LocalTime.of(to, 0), price);
  }

  private static Prices prices(Series hourly, Tariff... tariffs) {
    return new Prices(0.1, List.of(tariffs), hourly, EQUATOR);
  }

  @Test
  void aNewTariffLeavesThePastAlone() {
    List<Booking> lost =
        IntStream.range(0, 3)
            .mapToObj(day -> Booking.ofDay(LossCause.OUTAGE, DAY.plusDays(day), EQUATOR, 10))
            .toList();
    Ledger ledger = new Ledger(lost, prices(Series.EMPTY, from(2, 0.5), from(1, 0.2)));

    assertThat(ledger.entries())
        .extracting(entry -> entry.lost().money())
        .containsExactly(1.0, 2.0, 5.0);
    assertThat(ledger.within(new Days(DAY, DAY.plusDays(1)))).isEqualTo(new Amount(20, 3));
  }

  @Test
  void theTimeOfDayIsWeightedByTheSun() {
    Prices prices = prices(Series.EMPTY, from(0, 0.2, hours(12, 20, 0.4), hours(22, 5, 9)));

    assertThat(prices.at(at(0, 23))).isEqualTo(9);
    assertThat(prices.on(DAY)).isCloseTo(0.3, within(0.002));
    assertThat(
            new Ledger(List.of(new Booking(LossCause.FAULTS, at(0, 13), at(0, 15), 10)), prices)
                .total()
                .money())
        .isCloseTo(4, within(1e-9));
  }

  @Test
  void anHourlyPriceHoldsForItsHourAndPlansTakeNoNegativeOne() {
    Prices prices =
        prices(
            new Series(new long[] {at(0, 10), at(0, 12)}, new double[] {0.7, -1000}), from(0, 0.2));

    assertThat(prices.at(at(0, 11) - 1)).isEqualTo(0.7);
    assertThat(prices.at(at(0, 11))).isEqualTo(0.2);
    assertThat(prices.present(DAY)).isZero();
    assertThat(prices.present(DAY.plusDays(40))).isEqualTo(0.2);
  }

  @Property(seed = "1", tries = 60)
  void thePartsOfAnySpanAddUpToTheWhole(@ForAll long seed) {
    Random random = new Random(seed);
    List<Booking> lost =
        IntStream.range(0, 4)
            .mapToObj(
                day ->
                    new Booking(
                        LossCause.FAULTS,
                        random.nextLong(at(day, 4), at(day, 12)),
                        random.nextLong(at(day, 12), at(day, 22)),
                        random.nextDouble(100)))
            .toList();
    Ledger ledger =
        new Ledger(
            lost,
            prices(
                new Series(new long[] {at(2, 11)}, new double[] {random.nextDouble()}),
                from(1, 0.2, hours(random.nextInt(12), 14, 0.4)),
                from(3, 0.3)));
    long cutMs = random.nextLong(at(0, 0), at(4, 0));
    Amount parts = ledger.between(0, cutMs).plus(ledger.between(cutMs, Long.MAX_VALUE));

    assertThat(parts.kwh()).isCloseTo(lost.stream().mapToDouble(Booking::kwh).sum(), within(1e-9));
    assertThat(parts.money()).isCloseTo(ledger.total().money(), within(1e-9));
  }
}
