package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.Neighbour;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.blocks.AnalysisBlocks;
import org.sunkeeper.analytics.faults.controls.Controls;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.faults.strings.StringCheck;
import org.sunkeeper.analytics.faults.strings.StringDay;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.faults.survey.LightCheck;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.Equipment;
import org.sunkeeper.persistence.faults.PvSurveys;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** Keeps the surveys of a site's arrays, by which each is a witness for the others. */
@ApplicationScoped
public class ArraySurveys {
  /** More would not be surer, and every array of a site reads its own. */
  private static final int MOST_WITNESSES = 8;

  @Inject PvSensors sensors;
  @Inject PvControls controls;
  @Inject NearbySites nearby;
  @Inject PvSurveys stored;
  @Inject Clock clock;

  /** An array's surveys and those of its witnesses, read once for all blocks. */
  record Read(
      PvPlant plant,
      List<DaySurvey> own,
      List<StringDay> strings,
      List<List<DaySurvey>> sharingLight,
      List<List<DaySurvey>> peers) {
    LightCheck light() {
      return new LightCheck(own, sharingLight);
    }

    Witnesses within(Days span) {
      UnaryOperator<List<DaySurvey>> cut =
          days -> days.stream().filter(day -> span.contains(day.date())).toList();
      return Witnesses.of(
              plant.shapeOf(cut.apply(own)),
              cut.apply(own),
              sharingLight.stream().map(cut).toList(),
              peers.stream().map(cut).toList())
          .with(
              new StringCheck(
                  strings.stream().filter(day -> span.contains(day.date())).toList(),
                  plant.array().strings()),
              Controls.NONE);
    }
  }

  void update(Installation array, Days changed) {
    Days reached = sensors.reach(array, changed.widenedBy(1));
    List<DaySurvey> surveys = new ArrayList<>();
    List<StringDay> strings = new ArrayList<>();
    for (Equipment.Period period : Equipment.periods(array)) {
      Days due = reached.within(period.days());
      Installation built = period.built();
      PvPlant plant = PvArrays.plant(built);
      for (Days block :
          period.days().overlaps(reached)
              ? Days.blocksOf(sensors.outputDays(built, due), AnalysisBlocks.BLOCK_DAYS)
              : List.<Days>of()) {
        TimeSpan span = TimeSpan.of(block.within(due), plant.location().zone());
        PvSamples samples = sensors.read(built, span).samples(span);
        Controls steered = controls.of(built, span);
        surveys.addAll(samples.surveys(plant, steered));
        if (built.strings().size() > 1) {
          strings.addAll(samples.stringDays(plant, steered, controls.strings(built, span)));
        }
      }
    }
    if (isWitness(array)) {
      tellNearby(array, reached, surveys);
    }
    stored.replace(array, reached, surveys);
    stored.replaceStrings(array, reached, strings);
  }

  /** The first few stand for a wide site. */
  private static boolean isWitness(Installation array) {
    return PvArrays.withOutput(array.site()).limit(3).anyMatch(array::equals);
  }

  /** Only of days that are over and have changed, so that two sites never keep each other busy. */
  private void tellNearby(Installation array, Days reached, List<DaySurvey> surveys) {
    LocalDate today = array.site().location().dateOf(clock.millis());
    Map<LocalDate, byte[]> before =
        stored.between(array, reached).stream()
            .collect(Collectors.toMap(DaySurvey::date, DaySurvey::toBytes));
    List<LocalDate> changed =
        surveys.stream()
            .filter(
                day ->
                    day.date().isBefore(today)
                        && !Arrays.equals(day.toBytes(), before.get(day.date())))
            .map(DaySurvey::date)
            .toList();
    if (!changed.isEmpty()) {
      nearby.tell(array.site(), new Days(changed.get(0), changed.get(changed.size() - 1)));
    }
  }

  Read read(Installation array, Days span) {
    Map<Installation, List<DaySurvey>> known = new HashMap<>();
    Function<Predicate<Installation>, List<List<DaySurvey>>> of =
        wanted ->
            others(array)
                .filter(wanted)
                .limit(MOST_WITNESSES)
                .map(other -> known.computeIfAbsent(other, key -> stored.between(key, span)))
                .toList();
    List<Sensor> light = Irradiances.used(array);
    PvArray nameplate = PvArrays.nameplate(array);
    return new Read(
        PvArrays.plant(array),
        stored.between(array, span),
        array.strings().isEmpty() ? List.of() : stored.strings(array, span),
        of.apply(other -> !light.isEmpty() && Irradiances.used(other).equals(light)),
        of.apply(
            other ->
                Neighbour.arePeers(nameplate, PvArrays.nameplate(other))
                    && PvArrays.hasEnergyAlone(other) == PvArrays.hasEnergyAlone(array)));
  }

  static Stream<Installation> others(Installation array) {
    return PvArrays.withOutput(array.site()).filter(other -> !other.key().equals(array.key()));
  }
}
