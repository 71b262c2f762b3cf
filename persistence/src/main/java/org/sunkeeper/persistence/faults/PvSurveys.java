package org.sunkeeper.persistence.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import org.sunkeeper.analytics.faults.strings.StringDay;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.persistence.plant.DayRows;
import org.sunkeeper.persistence.plant.Installation;

@ApplicationScoped
@Transactional
public class PvSurveys {
  @PersistenceContext EntityManager entities;
  @Inject DayRows rows;

  /** Puts the given surveys in the place of all that a span held. */
  public void replace(Installation array, Days span, List<DaySurvey> surveys) {
    rows.replace(
        PvSurvey.class,
        array,
        span,
        surveys.stream().map(survey -> new PvSurvey(array.id(), survey)).toList());
  }

  public void replaceStrings(Installation array, Days span, List<StringDay> days) {
    rows.replace(
        PvStringDay.class,
        array,
        span,
        days.stream().map(day -> new PvStringDay(array.id(), day)).toList());
  }

  /** Oldest first. */
  public List<StringDay> strings(Installation array, Days span) {
    return rows.between(PvStringDay.class, array, span).stream().map(PvStringDay::day).toList();
  }

  /** Oldest first. */
  public List<DaySurvey> between(Installation array, Days span) {
    return entities
        .createQuery(
            "select key.day, slots from PvSurvey where key.installationId = :id and key.day between"
                + " :first and :last order by key.day",
            Object[].class)
        .setParameter("id", array.id())
        .setParameter("first", span.first())
        .setParameter("last", span.last())
        .getResultList()
        .stream()
        .map(row -> DaySurvey.fromBytes((LocalDate) row[0], (byte[]) row[1]))
        .toList();
  }
}
