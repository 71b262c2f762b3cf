package org.sunkeeper.analytics.yields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.shade.DayShade;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.solar.SunPosition;

/** Simulated days, on which a wall in the east takes 40 % while the sun is below 25°. */
class YearOfShadeTest {
  private static final Location MADRID = new Location(40.4, -3.7, ZoneId.of("Europe/Madrid"));
  private static final Location SYDNEY = new Location(-33.9, 151.2, ZoneId.of("Australia/Sydney"));
  private static final Location NAIROBI = new Location(-1.3, 36.8, ZoneId.of("Africa/Nairobi"));

  private static YearOfShade year(Location location, String first, int days) {
    return YearOfShade.of(
            LocalDate.parse(first)
                .datesUntil(LocalDate.parse(first).plusDays(days))
                .map(date -> day(location, date))
                .toList(),
            location)
        .orElseThrow();
  }

  private static YearOfShade.Day day(Location location, LocalDate date) {
    List<DayShade.Spot> spots =
        IntStream.range(0, 48)
            .mapToObj(
                half ->
                    SunPosition.at(
                        location.latitude(),
                        location.longitude(),
                        location.startOf(date).toEpochMilli() + half * 1_800_000L + 900_000))
            .filter(sun -> sun.zenithDegrees() < 80)
            .map(
                sun ->
                    new DayShade.Spot(
                        (int) sun.azimuthDegrees(),
                        (int) (90 - sun.zenithDegrees()),
                        sun.zenithDegrees() > 65 && sun.azimuthDegrees() < 180 ? 40 : 0))
            .toList();
    return new YearOfShade.Day(
        date,
        30,
        new DayShade(spots.stream().mapToDouble(spot -> spot.lossPercent() / 100.0).sum(), spots));
  }

  @Test
  void halfAYearBetweenSolsticesGivesTheYearAndAWinterDoesNot() {
    YearOfShade whole = year(MADRID, "2023-01-01", 365);
    YearOfShade half = year(MADRID, "2022-12-21", 183);
    YearOfShade winter = year(MADRID, "2022-12-01", 45);

    assertThat(whole.yearlyKwh()).isCloseTo(whole.lostKwh(), withinPercentage(1e-6));
    assertThat(half.unseenDays()).isZero();
    assertThat(half.yearlyKwh()).isCloseTo(whole.lostKwh(), withinPercentage(5));
    assertThat(winter.unseenDays()).isGreaterThan(270);
    assertThat(winter.yearlyKwh()).isBetween(winter.lostKwh(), 2 * winter.lostKwh());
  }

  /**
   * In Madrid the sun passes 10° and 25° at about 09:45 and 12:20 in December, and at 07:45 and
   * 09:10 in June.
   */
  @Test
  void theHoursAreThoseOfTheClock() {
    assertThat(year(MADRID, "2022-12-15", 10).months().get(0).hours())
        .containsExactly(9, 10, 11, 12);
    assertThat(year(MADRID, "2023-06-15", 10).months().get(0).hours()).containsExactly(8);
  }

  @Test
  void theEastIsOnTheLeftInTheNorthAndOnTheRightInTheSouth() {
    for (Location location : List.of(MADRID, SYDNEY, NAIROBI)) {
      ShadeMap map = year(location, "2023-01-01", 365).map();

      assertThat(
              map.cells().stream().filter(cell -> cell.lossPercent() > 0).map(map::rightOfMiddle))
          .isNotEmpty()
          .allMatch(right -> location.equals(MADRID) ? right < 0 : right > 0);
    }
  }

  @Test
  void anArrayWithoutShadeHasNoneWorthMentioning() {
    List<YearOfShade.Day> days =
        LocalDate.EPOCH
            .datesUntil(LocalDate.EPOCH.plusDays(60))
            .map(date -> new YearOfShade.Day(date, 30, new DayShade(0.1, List.of())))
            .toList();

    assertThat(YearOfShade.of(days, MADRID).orElseThrow().isNotable()).isFalse();
    assertThat(year(MADRID, "2023-01-01", 30).isNotable()).isTrue();
  }
}
