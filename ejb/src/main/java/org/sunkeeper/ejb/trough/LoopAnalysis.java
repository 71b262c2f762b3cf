package org.sunkeeper.ejb.trough;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.trough.FieldHealth;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.analytics.trough.LoopReadings;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.trough.TroughDay;
import org.sunkeeper.persistence.trough.TroughDays;

/** Rebuilds loops' findings. Each day stands alone, so the order of arrival does not matter. */
@ApplicationScoped
public class LoopAnalysis {
  /** A scheduled calibration leaves alone the days that lie further before its own. */
  private static final int CALIBRATION_REACHES_BACK_DAYS = 14;

  @Inject LoopSensors sensors;
  @Inject TroughModels models;
  @Inject TroughDays days;

  void update(Installation loop, String configuration, ModelVersion model, Days changed) {
    // The end of a day leads into the next, and new readings may flag those before them.
    Days span = changed.widenedBy(2);
    LoopDesign design = LoopDesign.of(loop);
    Map<LocalDate, TroughDay> outdated =
        days.stored(loop, span).stream().collect(Collectors.toMap(TroughDay::date, day -> day));
    for (LocalDate date : sensors.days(loop, span)) {
      LoopReadings readings = sensors.read(loop, date, TimeSpan.ALL);
      long hash = readings.hash(configuration);
      TroughDay stored = outdated.get(date);
      if (stored != null && stored.inputsHash() == hash && stands(stored, model)) {
        outdated.remove(date);
      } else {
        models
            .analyse(design, loop.site().location(), model.content(), date, readings)
            .ifPresent(
                analysis -> {
                  days.put(loop, analysis, hash, model.id());
                  outdated.remove(date);
                });
      }
    }
    outdated.keySet().forEach(date -> days.remove(loop, date));
  }

  private static boolean stands(TroughDay day, ModelVersion model) {
    LocalDate learnedFrom = model.provenance().firstDay();
    return day.modelVersionId() == model.id()
        || (!model.requested()
            && learnedFrom != null
            && day.date().isBefore(learnedFrom.minusDays(CALIBRATION_REACHES_BACK_DAYS)));
  }

  void compare(List<Installation> loops) {
    for (List<Installation> field : fields(loops)) {
      Map<Installation, FieldHealth.Member> members = new LinkedHashMap<>();
      for (Installation loop : field) {
        LoopDesign design = LoopDesign.of(loop);
        List<LoopDay> history = days.recent(loop, FieldHealth.HISTORY_DAYS);
        if (history.isEmpty()) {
          days.record(loop, new FieldHealth.Standing(List.of(), Double.NaN));
        } else {
          members.put(
              loop,
              new FieldHealth.Member(
                  design.loop(), design.limit(), LoopSensors.isMetered(loop), history));
        }
      }
      if (!members.isEmpty()) {
        Iterator<FieldHealth.Standing> standings =
            FieldHealth.of(field.get(0).site().location(), List.copyOf(members.values()))
                .iterator();
        members.keySet().forEach(loop -> days.record(loop, standings.next()));
      }
    }
  }

  /** A site's loops, in groups of those that are built alike. */
  static Collection<List<Installation>> fields(List<Installation> loops) {
    Map<Loop, List<Installation>> byFirst = new LinkedHashMap<>();
    for (Installation installation : loops) {
      Loop loop = LoopDesign.of(installation).loop();
      Loop first = byFirst.keySet().stream().filter(loop::isLike).findFirst().orElse(loop);
      byFirst.computeIfAbsent(first, key -> new ArrayList<>()).add(installation);
    }
    return byFirst.values();
  }
}
