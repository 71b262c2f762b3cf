package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.persistence.faults.FaultMark;
import org.sunkeeper.persistence.faults.FaultMarks;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.plant.Installation;

/** Carries an answer to an ongoing episode forward, until the readings change. */
@ApplicationScoped
public class LastingAnswers {
  @Inject FaultMarks marks;
  @Inject PvDays days;

  /** After an analysis. Returns the days that an answer has grown over, which need another. */
  Optional<Days> extend(Installation array) {
    return marks.of(array).stream()
        .flatMap(
            mark -> mark.answered().flatMap(answered -> extend(array, mark, answered)).stream())
        .reduce(
            (one, other) ->
                new Days(
                    Collections.min(List.of(one.first(), other.first())),
                    Collections.max(List.of(one.last(), other.last()))));
  }

  private Optional<Days> extend(Installation array, FaultMark mark, FaultClass answered) {
    Location location = array.site().location();
    long fromMs = mark.end().toEpochMilli();
    List<Run> since =
        days.between(array, new Days(location.dateOf(fromMs), Days.ALL.last())).stream()
            .flatMap(day -> day.runs().stream())
            .filter(run -> run.endMs() > fromMs && !run.faultClass().equals(FaultClass.FIXED_SHADE))
            .toList();
    long untilMs = fromMs;
    long otherMs = 0;
    for (Run run : since) {
      if (mark.span().goesOn(answered, run.faultClass(), PvArrays.nameplate(array))) {
        untilMs = run.endMs();
        otherMs = 0;
      } else {
        // A dismissed span and the healthy samples after it are one run.
        otherMs += Math.min(run.judgedMs(), run.endMs() - fromMs);
        if (new Run(run.startMs(), run.endMs(), run.faultClass(), otherMs, run.samples(), 0)
            .isLasting()) {
          mark.stopLasting();
          break;
        }
      }
    }
    if (untilMs == fromMs) {
      return Optional.empty();
    }
    mark.extendTo(Instant.ofEpochMilli(untilMs));
    return Optional.of(new Days(location.dateOf(fromMs), location.dateOf(untilMs)));
  }
}
