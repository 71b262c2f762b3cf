package org.sunkeeper.web.faults;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmFloor;
import org.sunkeeper.analytics.alarms.LossVerdict;
import org.sunkeeper.ejb.faults.ArrayReport;
import org.sunkeeper.ejb.faults.EpisodeTriage;
import org.sunkeeper.ejb.faults.Loss;
import org.sunkeeper.ejb.faults.Recurrence;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.frame.Texts;

/** What the pages of an array and of an episode say of alarms and recurring patterns. */
@Named
@RequestScoped
public class EpisodeSection {
  @Inject EpisodeTriage triage;
  @Inject Texts texts;

  private EpisodeTriage.@Nullable Sorted sorted;

  /** A request shows one report, so it is sorted once. */
  public EpisodeTriage.Sorted of(ArrayReport report) {
    if (sorted == null) {
      SiteHeading site = report.summary().site();
      Instant from =
          report.earlier().stream()
              .map(loss -> loss.start().toInstant())
              .min(Comparator.naturalOrder())
              .orElseGet(() -> TimeSpan.of(report.range(), site.zone()).from());
      sorted = triage.of(site.key(), report.line().key(), report.range(), from);
    }
    return sorted;
  }

  /** Those that have a row of their own. */
  public List<Loss> single(ArrayReport report, List<Loss> losses) {
    return losses.stream().filter(loss -> !recurs(report, loss)).toList();
  }

  public List<Loss> recurring(ArrayReport report) {
    return report.episodes().stream().filter(loss -> recurs(report, loss)).toList();
  }

  private boolean recurs(ArrayReport report, Loss loss) {
    return standing(report, loss)
        .filter(
            one -> one.verdict() == LossVerdict.RECURRING || one.verdict() == LossVerdict.BY_DESIGN)
        .isPresent();
  }

  public @Nullable Long alarmOf(ArrayReport report, Loss loss) {
    return standing(report, loss).map(EpisodeTriage.Standing::alarmId).orElse(null);
  }

  /** Empty unless its alarm has another start or cost than the episode. */
  public String whyAlarmDiffers(ArrayReport report, Loss loss) {
    SiteHeading site = report.summary().site();
    return standing(report, loss)
        .map(EpisodeTriage.Standing::alarm)
        .filter(
            alarm ->
                !alarm.start().isEqual(loss.start())
                    || alarm.episodes() > 1
                    || !alarm.parts().isEmpty())
        .map(
            alarm ->
                texts.get(
                    alarm.start().isAfter(loss.start())
                        ? "episode.afterDowntime"
                        : "episode.partOfAlarm",
                    texts.time(alarm.start(), site.zone()),
                    texts.money(alarm.lostMoney(), site.currency())))
        .orElse("");
  }

  /** Empty if it has an alarm, or gets one from the analysis that is running. */
  public String whyNoAlarm(ArrayReport report, Loss loss) {
    return standing(report, loss)
        .filter(one -> one.alarmId() == null)
        .filter(one -> one.unconfirmed() || one.verdict() != LossVerdict.WORTH_A_VISIT)
        .map(
            one ->
                texts.get(one.unconfirmed() ? "noAlarm.unconfirmed" : "noAlarm." + one.verdict()))
        .orElse("");
  }

  public String floorNote(ArrayReport report) {
    return texts.get(
        "noAlarm.floor",
        texts.money(of(report).floor(), report.summary().site().currency()),
        texts.energy(of(report).floorKwh()),
        AlarmFloor.LEFT_FOR_DAYS);
  }

  public String linkTo(ArrayReport report, Recurrence pattern) {
    return EpisodePage.link(
        report.summary().site().key(), report.line().key(), pattern.last().toInstant());
  }

  private Optional<EpisodeTriage.Standing> standing(ArrayReport report, Loss loss) {
    return Optional.ofNullable(of(report).episodes().get(loss.end().toInstant()));
  }
}
