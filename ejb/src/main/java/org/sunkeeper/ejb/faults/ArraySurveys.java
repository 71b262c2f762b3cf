package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.Neighbour;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.blocks.AnalysisBlocks;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.faults.survey.DaySurvey;
import org.sunkeeper.analytics.faults.survey.LightCheck;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.faults.PvSurveys;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** Keeps the surveys of a site's arrays, by which each is a witness for the others. */
@ApplicationScoped
public class ArraySurveys {
  /** More would not be surer, and every array of a site reads its own. */
  private static final int MOST_WITNESSES = 8;

  @Inject PvSensors sensors;
  @Inject PvSurveys stored;

  /** An array's surveys and those of its witnesses, read once for all blocks. */
  record Read(
      List<DaySurvey> own, List<List<DaySurvey>> sharingLight, List<List<DaySurvey>> peers) {
    LightCheck light() {
      return new LightCheck(own, sharingLight);
    }

    Witnesses within(Days span) {
      UnaryOperator<List<DaySurvey>> cut =
          days -> days.stream().filter(day -> span.contains(day.date())).toList();
      return Witnesses.of(
          cut.apply(own),
          sharingLight.stream().map(cut).toList(),
          peers.stream().map(cut).toList());
    }
  }

  void update(Installation array, Days changed) {
    Days reached = sensors.reach(array, changed.widenedBy(1));
    PvPlant plant = PvArrays.plant(array);
    List<DaySurvey> surveys = new ArrayList<>();
    for (Days block :
        Days.blocksOf(sensors.outputDays(array, reached), AnalysisBlocks.BLOCK_DAYS)) {
      Days days =
          new Days(
              Collections.max(List.of(block.first(), reached.first())),
              Collections.min(List.of(block.last(), reached.last())));
      TimeSpan span = TimeSpan.of(days, plant.location().zone());
      surveys.addAll(sensors.read(array, span).samples(span).surveys(plant));
    }
    stored.replace(array, reached, surveys);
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
        stored.between(array, span),
        of.apply(other -> !light.isEmpty() && Irradiances.used(other).equals(light)),
        of.apply(
            other ->
                Neighbour.arePeers(nameplate, PvArrays.nameplate(other))
                    && PvArrays.hasEnergyAlone(other) == PvArrays.hasEnergyAlone(array)));
  }

  static Stream<Installation> others(Installation array) {
    return array.site().installations().stream()
        .filter(
            other ->
                other.type().equals(PvArrays.TYPE)
                    && !other.key().equals(array.key())
                    && PvArrays.hasOutput(other));
  }
}
