package org.sunkeeper.analytics.faults.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.faults.DayBalance;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Steps;

/**
 * A day's samples, each with Sunkeeper's class and that of the {@link PaperMethod}.
 *
 * @param healthyW the power at 1000 W/m² that the paper's network was scaled to
 */
@Internal
public record PaperComparison(PvArray array, double healthyW, List<Sample> samples) {

  /**
   * One sample, and the time that it stands for.
   *
   * @param paper counts modules out of ten, whatever the array has
   */
  public record Sample(long timeMs, long spanMs, FaultClass ours, FaultClass paper) {}

  /**
   * Readings that came after the findings were made are left out.
   *
   * @param recent the days whose healthy energy per insolation is the scale. Without any, the rated
   *     power is.
   */
  public static PaperComparison of(
      PvArray array, Trace found, PvSamples read, List<DayBalance> recent) {
    double ratio =
        recent.stream().mapToDouble(DayBalance::unclippedKwh).sum()
            / recent.stream().mapToDouble(DayBalance::insolationKwhM2).sum();
    double healthyW = ratio > 0 && Double.isFinite(ratio) ? 1000 * ratio : array.ratedPowerW();
    List<FaultClass> paper = PaperMethod.classes(array, read, healthyW);
    Steps steps = new Steps(found.timesMs());
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < found.timesMs().length; i++) {
      int at = Arrays.binarySearch(read.timesMs(), found.timesMs()[i]);
      samples.add(
          new Sample(
              found.timesMs()[i],
              steps.spanMs(i),
              FaultClass.ofCode(found.classCodes()[i]),
              at < 0 ? FaultClass.NOT_JUDGED : paper.get(at)));
    }
    return new PaperComparison(array, healthyW, List.copyOf(samples));
  }

  /** How many samples Sunkeeper judged. */
  public long judged() {
    return samples.stream().filter(sample -> sample.ours.state().isJudged()).count();
  }

  /** For how many of those the paper gives the same class, to the nearest tenth of the array. */
  public long agreeing() {
    return samples.stream()
        .filter(
            sample -> sample.ours.state().isJudged() && inTenths(sample.ours).equals(sample.paper))
        .count();
  }

  private FaultClass inTenths(FaultClass ours) {
    return ours.count() == 0
        ? ours
        : FaultClass.modulesOut((int) Math.round(PaperMethod.MODULES * ours.lossShare(array)));
  }
}
