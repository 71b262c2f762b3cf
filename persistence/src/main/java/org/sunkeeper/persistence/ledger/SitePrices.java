package org.sunkeeper.persistence.ledger;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.ledger.Tariff;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.persistence.plant.Site;

/** A site's dated tariffs and hourly prices. It is changed under its site's alarm lock. */
@Entity
public class SitePrices {
  private static final int NUMBERS_PER_SPAN = 3;

  @Id private long siteId;
  private long[] tariffFromMs = {};
  private double[] tariffPrices = {};

  /**
   * For each span of hours: its tariff's index, and the seconds of the day at its start and end.
   */
  private int[] hoursSpans = {};

  private double[] hoursPrices = {};
  private long[] hourlyFromMs = {};
  private double[] hourlyPrices = {};

  protected SitePrices() {}

  SitePrices(Site site) {
    siteId = site.id();
  }

  long siteId() {
    return siteId;
  }

  /** Oldest first. */
  public List<Tariff> tariffs() {
    List<List<Tariff.Hours>> hours =
        Stream.<List<Tariff.Hours>>generate(ArrayList::new).limit(tariffPrices.length).toList();
    for (int span = 0; span < hoursPrices.length; span++) {
      int at = NUMBERS_PER_SPAN * span;
      hours
          .get(hoursSpans[at])
          .add(
              new Tariff.Hours(
                  LocalTime.ofSecondOfDay(hoursSpans[at + 1]),
                  LocalTime.ofSecondOfDay(hoursSpans[at + 2]),
                  hoursPrices[span]));
    }
    return IntStream.range(0, tariffPrices.length)
        .mapToObj(
            at ->
                new Tariff(Instant.ofEpochMilli(tariffFromMs[at]), tariffPrices[at], hours.get(at)))
        .toList();
  }

  public void replaceTariffs(List<Tariff> unsorted) {
    List<Tariff> tariffs = unsorted.stream().sorted(Comparator.comparing(Tariff::from)).toList();
    tariffFromMs = tariffs.stream().mapToLong(tariff -> tariff.from().toEpochMilli()).toArray();
    tariffPrices = tariffs.stream().mapToDouble(Tariff::pricePerKwh).toArray();
    hoursSpans =
        IntStream.range(0, tariffs.size())
            .flatMap(
                at ->
                    tariffs.get(at).hours().stream()
                        .flatMapToInt(
                            hours ->
                                IntStream.of(
                                    at, hours.from().toSecondOfDay(), hours.to().toSecondOfDay())))
            .toArray();
    hoursPrices =
        tariffs.stream()
            .flatMap(tariff -> tariff.hours().stream())
            .mapToDouble(Tariff.Hours::pricePerKwh)
            .toArray();
  }

  public Series hourly() {
    return new Series(hourlyFromMs, hourlyPrices);
  }

  public void replaceHourly(Series prices) {
    hourlyFromMs = prices.timesMs();
    hourlyPrices = prices.values();
  }

  boolean isEmpty() {
    return tariffPrices.length + hourlyPrices.length == 0;
  }
}
