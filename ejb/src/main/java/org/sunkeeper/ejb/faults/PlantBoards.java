package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.faults.strings.StringDay;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.yields.HeatMap;
import org.sunkeeper.analytics.yields.PlantBoard;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.FindingsChanged;
import org.sunkeeper.persistence.faults.PlantDays;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;

/**
 * Keeps what a site's page draws of its arrays, so that the page takes as long for 500 as for 12.
 */
@ApplicationScoped
public class PlantBoards {
  private static final int HOURS = 24;
  private static final int RANKED_BY_DAYS = 2;
  private static final int RANKED_BY_HOURS = 4;

  /** A day that has just begun gives way to the one before. */
  private static final int FEWEST_SLOTS = 6;

  private static final double SPARE_BELOW = 0.06;

  @Inject Sites sites;
  @Inject PlantDays days;

  public void follow(@Observes FindingsChanged change) {
    Site site = sites.get(change.siteId());
    days.putBoard(site, days.last(site).map(last -> board(site, last)));
  }

  private PlantBoard board(Site site, LocalDate last) {
    List<Installation> arrays = PvArrays.withOutput(site).toList();
    Days charted = new Days(last.minusDays(PlantBoard.CHARTED_DAYS - 1), last);
    TimeSpan span = TimeSpan.of(charted, site.location().zone());
    long[] timesMs =
        LongStream.iterate(
                span.from().toEpochMilli() + PlantBoard.STEP_MS / 2,
                span::contains,
                timeMs -> timeMs + PlantBoard.STEP_MS)
            .toArray();
    double[] measuredW = Series.EMPTY.at(timesMs);
    double[] missedW = Series.EMPTY.at(timesMs);
    Map<Long, List<Trace>> traces = days.traces(site, charted);
    for (Installation array : arrays) {
      List<Trace> own = traces.getOrDefault(array.id(), List.of());
      double[] ownW =
          PvPlots.samples(own, Trace::measuredW).meansOver(PlantBoard.STEP_MS).at(timesMs);
      double[] expectedW =
          PvPlots.samples(Irradiances.used(array).isEmpty() ? List.of() : own, Trace::expectedW)
              .meansOver(PlantBoard.STEP_MS)
              .at(timesMs);
      Arrays.setAll(measuredW, i -> sum(measuredW[i], ownW[i]));
      Arrays.setAll(missedW, i -> sum(missedW[i], expectedW[i] - ownW[i]));
    }
    Map<Long, List<StringDay>> strings = days.strings(site, charted);
    LocalDate stringsDay =
        strings.values().stream()
            .flatMap(List::stream)
            .max(
                Comparator.comparing((StringDay day) -> day.slots().size() >= FEWEST_SLOTS)
                    .thenComparing(StringDay::date))
            .map(StringDay::date)
            .orElse(last);
    return new PlantBoard(
        last,
        measuredW,
        IntStream.range(0, timesMs.length).mapToDouble(i -> measuredW[i] + missedW[i]).toArray(),
        byDay(site, arrays, last),
        stringsDay,
        HeatMap.of(
            arrays.stream()
                .flatMap(
                    array ->
                        byHour(array, strings.getOrDefault(array.id(), List.of()), stringsDay)
                            .stream())
                .toList(),
            RANKED_BY_HOURS),
        (int)
            arrays.stream()
                .filter(array -> OutputSensors.sources(array).stream().allMatch(Source::isDc))
                .count());
  }

  /** Of those that are known. */
  private static double sum(double one, double other) {
    return Double.isNaN(one) ? other : Double.isNaN(other) ? one : one + other;
  }

  private HeatMap byDay(Site site, List<Installation> arrays, LocalDate last) {
    Days mapped = new Days(last.minusDays(PlantBoard.MAPPED_DAYS - 1), last);
    Map<Long, Map<LocalDate, Double>> shares =
        days.shares(site, mapped).stream()
            .collect(
                Collectors.groupingBy(
                    PlantDays.Share::installationId,
                    Collectors.toMap(PlantDays.Share::date, PlantDays.Share::share)));
    return HeatMap.of(
        arrays.stream()
            .map(
                array ->
                    new HeatMap.Row(
                        array.key(),
                        "",
                        mapped
                            .dates()
                            .mapToDouble(
                                date ->
                                    shares
                                        .getOrDefault(array.id(), Map.of())
                                        .getOrDefault(date, Double.NaN))
                            .toArray()))
            .toList(),
        RANKED_BY_DAYS);
  }

  /** Without an inverter's spare terminals. */
  private static List<HeatMap.Row> byHour(
      Installation array, List<StringDay> surveyed, LocalDate date) {
    Location location = array.site().location();
    long noonMs = location.solarNoonMs(date);
    StringDay day =
        surveyed.stream()
            .filter(one -> one.date().equals(date))
            .findFirst()
            .orElse(new StringDay(date, List.of(), List.of()));
    List<HeatMap.Row> rows =
        array.strings().stream()
            .map(
                sensor -> {
                  int place = day.sensors().indexOf(sensor.key());
                  return new HeatMap.Row(
                      array.key(),
                      sensor.key(),
                      IntStream.range(0, HOURS)
                          .mapToDouble(
                              hour -> {
                                int first =
                                    DaySurvey.slotOf(
                                        date.atTime(hour, 15)
                                            .atZone(location.zone())
                                            .toInstant()
                                            .toEpochMilli(),
                                        noonMs);
                                return day.slots().stream()
                                    .filter(
                                        slot ->
                                            place >= 0
                                                && (slot.index() == first
                                                    || slot.index() == first + 1))
                                    .mapToDouble(slot -> slot.shares()[place])
                                    .filter(Double::isFinite)
                                    .average()
                                    .orElse(Double.NaN);
                              })
                          .toArray());
                })
            .toList();
    List<HeatMap.Row> flowing =
        rows.stream()
            .filter(row -> Arrays.stream(row.shares()).anyMatch(share -> share >= SPARE_BELOW))
            .toList();
    return flowing.size() >= PvArrays.nameplate(array).strings() ? flowing : rows;
  }
}
