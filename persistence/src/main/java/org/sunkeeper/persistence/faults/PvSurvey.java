package org.sunkeeper.persistence.faults;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.persistence.plant.DayKey;

/**
 * An array's day by half hours, as {@link DaySurvey} packs it. It can be rebuilt from the readings.
 */
@Entity
public class PvSurvey {
  // PvSurveys reads both by a query.
  @SuppressWarnings("UnusedVariable")
  @EmbeddedId
  private DayKey key;

  @SuppressWarnings("UnusedVariable")
  private byte[] slots;

  protected PvSurvey() {}

  PvSurvey(long installationId, DaySurvey survey) {
    key = new DayKey(installationId, survey.date());
    slots = survey.toBytes();
  }
}
