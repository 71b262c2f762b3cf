package org.sunkeeper.analytics.faults;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.filter.SampleFilter;
import org.sunkeeper.analytics.faults.hmm.PowerPath;
import org.sunkeeper.analytics.faults.voltage.ExpectedVoltage;
import org.sunkeeper.analytics.faults.voltage.VoltagePath;

/**
 * What the steps found for a span of samples.
 *
 * @param marked the samples whose class a person gave
 * @param overruled those of them at which the readings show another
 * @param ends the path at the end of each day, from the first day that it could be placed
 */
record Classification(
    SampleFilter filter,
    CellTemperatureModel temperature,
    VoltagePath voltage,
    PowerPath path,
    SampleClasses classes,
    IntPredicate marked,
    IntPredicate overruled,
    Map<LocalDate, PathState> ends) {

  double soilingRatio(int i) {
    return path.soilingRatio(i);
  }

  boolean isMarked(int i) {
    return marked.test(i);
  }

  /** Fitted to the samples that are classed as normal. Empty if they are too few. */
  Optional<ExpectedVoltage> healthyVoltage() {
    return ExpectedVoltage.fit(filter, temperature, i -> classes.at(i).equals(FaultClass.NORMAL));
  }
}
