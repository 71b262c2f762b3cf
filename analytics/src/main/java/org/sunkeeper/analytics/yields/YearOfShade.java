package org.sunkeeper.analytics.yields;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.shade.DayShade;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.SunDirection;
import org.sunkeeper.analytics.readings.Days;

/**
 * What recurring shade takes from an array in the year up to its newest judged day.
 *
 * @param judgedDays those on which shade would have shown
 * @param lostKwh on those days
 * @param yearlyKwh with each other day taken from the judged days on which the sun had its path
 * @param unseenDays the days of the year that have no such likeness, and count as nothing
 * @param months those with judged days, oldest first
 */
@Internal
public record YearOfShade(
    Days span,
    int judgedDays,
    double lostKwh,
    double expectedKwh,
    double yearlyKwh,
    int unseenDays,
    List<Month> months,
    ShadeMap map) {
  public static final int YEAR_DAYS = 365;

  /** Of a month's expected energy. Less is within the model's own error. */
  private static final double NOTABLE_SHARE = 0.01;

  private static final double SAME_PATH_WITHIN_DEGREES = 2;
  private static final int FEWEST_DAYS = 5;

  public record Day(LocalDate date, double expectedKwh, DayShade shade) {}

  /**
   * A month of the calendar.
   *
   * @param hours those of the clock, from 0 to 23, in which its direct sun is shaded
   */
  public record Month(
      YearMonth month, int judgedDays, double lostKwh, double expectedKwh, List<Integer> hours) {
    public double share() {
      return expectedKwh > 0 ? lostKwh / expectedKwh : 0;
    }

    public boolean isNotable() {
      return judgedDays >= FEWEST_DAYS && share() >= NOTABLE_SHARE;
    }
  }

  /** Of the judged days of at most a year, oldest first. Empty without any. */
  public static Optional<YearOfShade> of(List<Day> days, Location location) {
    if (days.isEmpty()) {
      return Optional.empty();
    }
    LocalDate last = days.get(days.size() - 1).date;
    double[] yearKwh = everyDayKwh(days, last);
    return Optional.of(
        new YearOfShade(
            new Days(days.get(0).date, last),
            days.size(),
            lostKwh(days),
            expectedKwh(days),
            Arrays.stream(yearKwh).filter(Double::isFinite).sum(),
            (int) Arrays.stream(yearKwh).filter(Double::isNaN).count(),
            days.stream()
                .collect(
                    Collectors.groupingBy(
                        day -> YearMonth.from(day.date), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(
                    month ->
                        new Month(
                            month.getKey(),
                            month.getValue().size(),
                            lostKwh(month.getValue()),
                            expectedKwh(month.getValue()),
                            hours(month.getValue(), location)))
                .toList(),
            ShadeMap.of(
                days.stream().flatMap(day -> day.shade.spots().stream()).toList(), location)));
  }

  public boolean isNotable() {
    return months.stream().anyMatch(Month::isNotable);
  }

  private static double lostKwh(List<Day> days) {
    return days.stream().mapToDouble(day -> day.shade.lostKwh()).sum();
  }

  private static double expectedKwh(List<Day> days) {
    return days.stream().mapToDouble(Day::expectedKwh).sum();
  }

  /** Shade is seasonal, so a winter must not be scaled up to a year. */
  private static double[] everyDayKwh(List<Day> days, LocalDate last) {
    Map<LocalDate, Double> known =
        days.stream().collect(Collectors.toMap(Day::date, day -> day.shade.lostKwh()));
    double[] declinations =
        days.stream().mapToDouble(day -> declinationDegrees(day.date)).toArray();
    return IntStream.range(0, YEAR_DAYS)
        .mapToObj(last::minusDays)
        .mapToDouble(
            date -> {
              double declination = declinationDegrees(date);
              DoubleSummaryStatistics alike =
                  IntStream.range(0, days.size())
                      .filter(
                          i -> Math.abs(declinations[i] - declination) <= SAME_PATH_WITHIN_DEGREES)
                      .mapToDouble(i -> days.get(i).shade.lostKwh())
                      .summaryStatistics();
              return known.getOrDefault(
                  date, alike.getCount() >= FEWEST_DAYS ? alike.getAverage() : Double.NaN);
            })
        .toArray();
  }

  /** Cooper (1969), which is good to about a degree. */
  private static double declinationDegrees(LocalDate date) {
    return 23.45 * Math.sin(2 * Math.PI * (284 + date.getDayOfYear()) / YEAR_DAYS);
  }

  private static List<Integer> hours(List<Day> days, Location location) {
    Map<Integer, IntSummaryStatistics> byHour = new TreeMap<>();
    for (Day day : days) {
      long noonMs = day.date.atTime(12, 0).atZone(location.zone()).toInstant().toEpochMilli();
      double clockAhead = 12 - hourAngleHours(SunDirection.at(location, noonMs), location);
      for (DayShade.Spot spot : day.shade.spots()) {
        double hour =
            clockAhead
                + hourAngleHours(
                    SunDirection.towards(90 - spot.elevation(), spot.azimuth()), location);
        byHour
            .computeIfAbsent(
                Math.floorMod((int) Math.floor(hour), 24), any -> new IntSummaryStatistics())
            .accept(spot.lossPercent());
      }
    }
    return byHour.entrySet().stream()
        .filter(hour -> hour.getValue().getAverage() >= ShadeMap.SHADED_FROM_PERCENT)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static double hourAngleHours(SunDirection sun, Location location) {
    double latitude = Math.toRadians(location.latitude());
    return Math.toDegrees(
            Math.atan2(
                -sun.east(), sun.up() * Math.cos(latitude) - sun.north() * Math.sin(latitude)))
        / 15;
  }
}
