package org.sunkeeper.analytics.faults;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.hmm.Emissions;
import org.sunkeeper.analytics.plant.PvArray;

/** The losses that can be told apart in one array's power, smallest first. Index 0 is no loss. */
public record FaultClasses(PvArray array, List<FaultClass> classes) {
  /**
   * The least loss that can be told from weather without a trained model and a module thermometer.
   */
  static final double ROUGH_RESOLUTION = 0.09;

  /** With less than this left, the array counts as giving no power. */
  private static final double LEAST_SHARE_LEFT = 0.049;

  /**
   * Whole strings get their classes first, and counts of modules fill the room between them.
   *
   * @param spacing the least share of the array's power between two classes. If it were less than a
   *     day's weather can move the power, the path would follow the weather by changing class.
   */
  static FaultClasses of(PvArray array, double smallestLoss, double spacing) {
    List<FaultClass> classes = new ArrayList<>(List.of(FaultClass.NORMAL));
    int stringStep = (int) Math.ceil(spacing * array.strings() - 1e-9);
    for (int strings = stringStep; strings < array.strings(); strings += stringStep) {
      classes.add(FaultClass.stringsOut(strings));
    }
    List<FaultClass> wholeStrings = List.copyOf(classes);
    int moduleStep = (int) Math.ceil(spacing * array.modules() - 1e-9);
    for (int modules = moduleStep; modules < array.modules(); modules += moduleStep) {
      double loss = (double) modules / array.modules();
      if (wholeStrings.stream()
          .allMatch(other -> Math.abs(other.lossShare(array) - loss) > spacing - 1e-9)) {
        classes.add(FaultClass.modulesOut(modules));
      }
    }
    classes.removeIf(
        fault ->
            fault.state().isFault()
                && (fault.lossShare(array) < smallestLoss - 1e-9
                    || fault.lossShare(array) > 1 - LEAST_SHARE_LEFT));
    if (classes.size() == 1) {
      // One module gives all or nothing, but the decoder needs a second class to weigh against.
      classes.add(FaultClass.OUTAGE);
    }
    classes.sort(Comparator.comparingDouble(fault -> fault.lossShare(array)));
    return new FaultClasses(array, List.copyOf(classes));
  }

  static FaultClasses rough(PvArray array) {
    return of(array, ROUGH_RESOLUTION, ROUGH_RESOLUTION);
  }

  public int size() {
    return classes.size();
  }

  public FaultClass get(int index) {
    return classes.get(index);
  }

  public FaultClass smallestFault() {
    return classes.get(1);
  }

  /** Whether every count of modules, from the smallest that shows, has a class of its own. */
  public boolean countsExactly() {
    int smallest = (int) Math.round(smallestFault().lossShare(array) * array.modules());
    return size() - 1 >= (1 - LEAST_SHARE_LEFT) * array.modules() - smallest;
  }

  Emissions emissions(Emissions.Density density) {
    return new Emissions(
        classes.stream()
            .mapToDouble(one -> Math.max(LEAST_SHARE_LEFT, 1 - one.lossShare(array)))
            .toArray(),
        density);
  }

  int nearest(FaultClass fault) {
    return nearest(fault.lossShare(array));
  }

  int nearest(double loss) {
    return IntStream.range(0, size())
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(classes.get(i).lossShare(array) - loss)))
        .orElseThrow();
  }
}
