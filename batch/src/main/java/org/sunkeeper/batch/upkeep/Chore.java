package org.sunkeeper.batch.upkeep;

import java.time.ZoneOffset;
import java.util.TimeZone;
import org.quartz.CronScheduleBuilder;
import org.quartz.ScheduleBuilder;
import org.quartz.SimpleScheduleBuilder;
import org.sunkeeper.ejb.upkeep.Upkeep;

/** What is done on a schedule, and when. Times are UTC. A run that was missed is made up once. */
public enum Chore {
  ANALYSE_CHANGED_DAYS,
  SEAL_PAST_DAYS,
  RETRAIN,
  PLAN_CLEANINGS,
  WRITE_REPORTS,
  FEED_DEMO,
  FOLLOW_HEATER_CATALOGUE,
  FETCH_READINGS;

  ScheduleBuilder<?> schedule() {
    return switch (this) {
      case ANALYSE_CHANGED_DAYS, FOLLOW_HEATER_CATALOGUE, FETCH_READINGS ->
          SimpleScheduleBuilder.repeatSecondlyForever(20);
      case SEAL_PAST_DAYS -> cron("0 20 0 * * ?");
      case RETRAIN -> cron("0 0 2 ? * SUN");
      case PLAN_CLEANINGS -> cron("0 0 4 * * ?");
      // By then the day before has ended in every zone.
      case WRITE_REPORTS -> cron("0 30 12 * * ?");
      case FEED_DEMO -> cron("5 0/15 * * * ?");
    };
  }

  void run(Upkeep upkeep) {
    switch (this) {
      case ANALYSE_CHANGED_DAYS -> upkeep.analyseChangedDays();
      case SEAL_PAST_DAYS -> upkeep.sealPastDays();
      case RETRAIN -> upkeep.retrain();
      case PLAN_CLEANINGS -> upkeep.planCleanings();
      case WRITE_REPORTS -> upkeep.writeReports();
      case FEED_DEMO -> upkeep.feedDemo();
      case FETCH_READINGS -> upkeep.fetchReadings();
      case FOLLOW_HEATER_CATALOGUE -> upkeep.followHeaterCatalogue();
    }
  }

  private static CronScheduleBuilder cron(String expression) {
    return CronScheduleBuilder.cronSchedule(expression)
        .inTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC))
        .withMisfireHandlingInstructionFireAndProceed();
  }
}
