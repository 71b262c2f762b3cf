package org.sunkeeper.persistence.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Series;

class ZoneShiftTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final List<ZoneId> ZONES =
      Stream.of(
              "UTC",
              "Europe/Berlin",
              "Europe/Lisbon",
              "America/New_York",
              "Australia/Lord_Howe",
              "Asia/Kathmandu",
              "Pacific/Kiritimati",
              "Etc/GMT+12")
          .map(ZoneId::of)
          .toList();

  private static Series at(String... times) {
    long[] timesMs =
        Stream.of(times)
            .mapToLong(one -> OffsetDateTime.parse(one).toInstant().toEpochMilli())
            .toArray();
    return new Series(timesMs, IntStream.range(0, times.length).asDoubleStream().toArray());
  }

  /** Each reading's time on the clock, by its value. */
  private static Map<Double, LocalDateTime> clockTimes(Series readings, ZoneId zone) {
    return IntStream.range(0, readings.size())
        .boxed()
        .collect(
            Collectors.toMap(
                i -> readings.values()[i],
                i -> LocalDateTime.ofInstant(Instant.ofEpochMilli(readings.timesMs()[i]), zone)));
  }

  @Test
  void anHourThatBothZonesHaveTwiceIsKeptTwice() {
    assertThat(
            new ZoneShift(BERLIN, ZoneId.of("Europe/Paris"))
                .apply(at("2024-10-27T02:30+02:00", "2024-10-27T02:30+01:00"))
                .timesMs())
        .containsExactly(at("2024-10-27T02:30+02:00", "2024-10-27T02:30+01:00").timesMs());
  }

  @Test
  void aReadingThatWouldBeLostStopsTheShift() {
    assertThatThrownBy(() -> new ZoneShift(ZoneOffset.UTC, BERLIN).apply(at("2024-03-31T02:30Z")))
        .isInstanceOfSatisfying(
            ZoneShift.NoPlace.class, lost -> assertThat(lost.skipped()).isTrue())
        .hasMessage("2024-03-31T02:30");
    assertThatThrownBy(
            () ->
                new ZoneShift(BERLIN, ZoneOffset.UTC)
                    .apply(at("2024-10-27T02:30+02:00", "2024-10-27T02:30+01:00")))
        .isInstanceOfSatisfying(
            ZoneShift.NoPlace.class, lost -> assertThat(lost.skipped()).isFalse())
        .hasMessage("2024-10-27T02:30");
  }

  @Test
  void aDateAloneStaysTheStartOfItsDayWhereTheClocksSkipMidnight() {
    assertThat(
            new ZoneShift(ZoneOffset.UTC, ZoneId.of("America/Santiago"))
                .apply(at("2024-09-08T00:00Z"))
                .timesMs())
        .containsExactly(at("2024-09-08T01:00-03:00").timesMs());
  }

  @Test
  void betweenAnyZonesEveryReadingKeepsItsClockTimeAndItsSideOfABound() {
    Random random = new Random(14);
    List<String> nearChanges = List.of("2024-03-09", "2024-03-30", "2024-10-05", "2024-10-26");
    for (int round = 0; round < 400; round++) {
      ZoneId from = ZONES.get(random.nextInt(ZONES.size()));
      ZoneId to = ZONES.get(random.nextInt(ZONES.size()));
      LocalDateTime start = LocalDate.parse(nearChanges.get(random.nextInt(4))).atStartOfDay();
      Arrivals logged = new Arrivals();
      random
          .ints(60, 0, 3 * 96)
          .distinct()
          .mapToObj(quarter -> start.plusMinutes(15L * quarter))
          .filter(
              time ->
                  Stream.of(from, to)
                      .noneMatch(one -> one.getRules().getValidOffsets(time).isEmpty()))
          .forEach(
              time -> logged.add(time.atZone(from).toInstant().toEpochMilli(), logged.size(), 0));
      Series before = logged.toSeries();
      ZoneShift shift = new ZoneShift(from, to);
      Instant bound = start.plusMinutes(random.nextInt(3 * 1440)).atZone(from).toInstant();
      long boundMs = bound.toEpochMilli();

      Series after =
          shift.apply(
              before.between(boundMs, Long.MAX_VALUE), shift.apply(before.between(0, boundMs)));

      assertThat(clockTimes(after, to)).isEqualTo(clockTimes(before, from));
      assertThat(after.indexFrom(shift.bound(bound).toEpochMilli()))
          .isEqualTo(before.indexFrom(boundMs));
      assertThat(new ZoneShift(to, from).apply(after).timesMs()).containsExactly(before.timesMs());
    }
  }
}
