package org.sunkeeper.batch.upkeep;

import java.time.DayOfWeek;
import java.time.ZoneOffset;
import java.util.TimeZone;
import org.quartz.CronScheduleBuilder;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;
import org.sunkeeper.ejb.upkeep.Schedule;
import org.sunkeeper.ejb.upkeep.Upkeep;

/** What is done on a schedule, and when unless an administrator has changed that. */
public enum ScheduledJob {
  ANALYSE_CHANGED_DAYS,
  WATCH_SITES,
  SEND_MAIL,
  FOLLOW_HEATER_CATALOGUE,
  SEAL_PAST_DAYS,
  RETRAIN,
  PLAN_CLEANINGS,
  WRITE_REPORTS,
  FEED_DEMO;

  Schedule usualSchedule() {
    return switch (this) {
      case ANALYSE_CHANGED_DAYS, FOLLOW_HEATER_CATALOGUE, SEND_MAIL -> Schedule.every(20);
      case WATCH_SITES -> Schedule.every(600);
      case SEAL_PAST_DAYS -> Schedule.at(null, "00:20");
      case RETRAIN -> Schedule.at(DayOfWeek.SUNDAY, "02:00");
      case PLAN_CLEANINGS -> Schedule.at(null, "04:00");
      // By then the day before has ended in every zone.
      case WRITE_REPORTS -> Schedule.at(null, "12:30");
      case FEED_DEMO -> Schedule.every(900);
    };
  }

  void run(Upkeep upkeep) {
    switch (this) {
      case ANALYSE_CHANGED_DAYS -> upkeep.analyseChangedDays();
      case WATCH_SITES -> upkeep.watchSites();
      case SEND_MAIL -> upkeep.sendMail();
      case SEAL_PAST_DAYS -> upkeep.sealPastDays();
      case RETRAIN -> upkeep.retrain();
      case PLAN_CLEANINGS -> upkeep.planCleanings();
      case WRITE_REPORTS -> upkeep.writeReports();
      case FEED_DEMO -> upkeep.feedDemo();
      case FOLLOW_HEATER_CATALOGUE -> upkeep.followHeaterCatalogue();
    }
  }

  /** A run that was missed is made up once. The trigger's description keeps the schedule. */
  Trigger trigger(Schedule schedule) {
    TriggerBuilder<Trigger> trigger =
        TriggerBuilder.newTrigger()
            .withIdentity(name())
            .forJob(name())
            .withDescription(schedule.text());
    if (schedule.everySeconds() > 0) {
      return trigger
          .withSchedule(
              SimpleScheduleBuilder.repeatSecondlyForever(schedule.everySeconds())
                  .withMisfireHandlingInstructionNowWithExistingCount())
          .build();
    }
    DayOfWeek day = schedule.day();
    String cron =
        "0 "
            + schedule.time().getMinute()
            + " "
            + schedule.time().getHour()
            + " ? * "
            + (day == null ? "*" : day.name().substring(0, 3));
    return trigger
        .withSchedule(
            CronScheduleBuilder.cronSchedule(cron)
                .inTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC))
                .withMisfireHandlingInstructionFireAndProceed())
        .build();
  }
}
