package org.sunkeeper.persistence.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.output.DeliveredDay;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.persistence.plant.DayKey;
import org.sunkeeper.persistence.plant.DayRows;
import org.sunkeeper.persistence.plant.Installation;

/** The analysed days of PV arrays. */
@ApplicationScoped
@Transactional
public class PvDays {

  @PersistenceContext EntityManager entities;
  @Inject DayRows rows;

  /** Puts the given days in the place of all that a span held. */
  public void replace(
      Installation array, Days span, List<DeliveredDay> days, boolean byNearbySites) {
    rows.replace(
        PvDay.class,
        array,
        span,
        days.stream().map(day -> new PvDay(array.id(), day, byNearbySites)).toList());
    rows.replace(
        PvTrace.class,
        array,
        span,
        days.stream()
            .map(DeliveredDay::findings)
            .map(day -> new PvTrace(new DayKey(array.id(), day.date()), day.trace()))
            .toList());
  }

  public List<PvDay> between(Installation array, Days span) {
    return rows.between(PvDay.class, array, span);
  }

  /** Of all its days. Whole rows would take several times as long to load, at every analysis. */
  public List<Performance> performances(Installation array) {
    return entities
        .createQuery(
            "select key.day, level, levelError, levelFault, expectedKwh from PvDay where"
                + " key.installationId = :id order by key.day",
            Object[].class)
        .setParameter("id", array.id())
        .getResultList()
        .stream()
        .map(
            row ->
                new Performance(
                    (LocalDate) row[0],
                    (Double) row[1],
                    (Double) row[2],
                    (Integer) row[3],
                    Objects.requireNonNullElse((Double) row[4], Double.NaN)))
        .toList();
  }

  /** Of the days with clipping, the share of the expected energy that dirt can take from. */
  public Map<LocalDate, Double> exposedShares(Installation array) {
    return byDay(
        array,
        Days.ALL,
        "balance[5] / expected_kwh",
        "expected_kwh > 0 and abs(balance[5] / nullif(expected_kwh, 0) - 1) > 1e-9");
  }

  /** Of the days with recurring shade. */
  public Map<LocalDate, Double> shadeKwh(Installation array, Days span) {
    return byDay(array, span, "shade_kwh", "shade_kwh > 0 and expected_kwh is not null");
  }

  /** A figure that each day may have. */
  public enum Figure {
    ENERGY_KWH,
    EXPECTED_KWH,
    PERFORMANCE_RATIO,
    CURTAILED_KWH,
    PEAK_W,
    EXPECTED_PEAK_W
  }

  /** Of the days that know it. */
  public Map<LocalDate, Double> figures(Installation array, Days span, Figure figure) {
    return byDay(
        array,
        span,
        "cast(" + figure + " as float8)",
        figure + " <> 'NaN'" + (figure == Figure.CURTAILED_KWH ? " and judged" : ""));
  }

  public List<PvDay> curtailed(Installation array, Days span) {
    return rows.list(
        PvDay.class, array, span, " and curtailedKwh > 0 order by key.day", Integer.MAX_VALUE);
  }

  private Map<LocalDate, Double> byDay(
      Installation array, Days span, String value, String condition) {
    List<?> found =
        entities
            .createNativeQuery(
                "select day - date '1970-01-01', "
                    + value
                    + " from pv_day where installation_id = ?1 and day between ?2 and ?3 and "
                    + condition)
            .setParameter(1, array.id())
            .setParameter(2, span.first())
            .setParameter(3, span.last())
            .getResultList();
    return found.stream()
        .map(Object[].class::cast)
        .collect(
            Collectors.toMap(
                row -> LocalDate.ofEpochDay((Integer) row[0]), row -> (Double) row[1]));
  }

  /** Those on which a sensor of its output was in doubt, oldest first. */
  public List<PvDay> doubted(Installation array) {
    return entities
        .createQuery(
            "from PvDay where key.installationId = :id and sensorDoubts <> '' order by key.day",
            PvDay.class)
        .setParameter("id", array.id())
        .getResultList();
  }

  public List<Trace> traces(Installation array, Days span) {
    return rows.between(PvTrace.class, array, span).stream().map(PvTrace::trace).toList();
  }

  /** The first and last analysed day. */
  public Optional<Days> extent(Installation array) {
    return rows.extent(PvDay.class, array);
  }

  public Optional<PvDay> lastBefore(Installation array, LocalDate date) {
    return last(array, date, "");
  }

  public Optional<PvDay> lastClearBefore(Installation array, LocalDate date) {
    return last(array, date, " and clear");
  }

  public long countJudged(Installation array) {
    return entities
        .createQuery(
            "select count(*) from PvDay where key.installationId = :id and judged", Long.class)
        .setParameter("id", array.id())
        .getSingleResult();
  }

  private Optional<PvDay> last(Installation array, LocalDate end, String condition) {
    Days before = new Days(LocalDate.EPOCH, end.minusDays(1));
    return rows.list(PvDay.class, array, before, condition + " order by key.day desc", 1).stream()
        .findFirst();
  }
}
