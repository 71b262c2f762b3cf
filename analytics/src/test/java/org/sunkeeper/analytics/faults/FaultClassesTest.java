package org.sunkeeper.analytics.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.plant.PvArray;

class FaultClassesTest {
  @Property(seed = "5", tries = 300)
  void anyArrayGetsAFewClassesThatLieApart(
      @ForAll @IntRange(min = 1, max = 200) int modulesPerString,
      @ForAll @IntRange(min = 1, max = 100_000) int strings) {
    PvArray array = Simulated.plant(modulesPerString, strings, OptionalDouble.empty()).array();
    FaultClasses classes = FaultClasses.of(array, 0.06, 0.03);

    assertThat(classes.size()).isBetween(2, 34);
    assertThat(classes.get(0)).isEqualTo(FaultClass.NORMAL);
    for (int i = 1; i < classes.size(); i++) {
      assertThat(classes.get(i).lossShare(array) - classes.get(i - 1).lossShare(array))
          .isGreaterThan(0.0299);
      assertThat(FaultClass.ofCode(classes.get(i).code())).isEqualTo(classes.get(i));
    }
  }

  @Test
  void aLargeArrayCannotShowOneModule() {
    FaultClasses large =
        FaultClasses.rough(Simulated.plant(20, 50, OptionalDouble.empty()).array());

    assertThat(large.smallestFault()).isEqualTo(FaultClass.stringsOut(5));
    assertThat(large.countsExactly()).isFalse();
    assertThat(FaultClasses.rough(Simulated.PLANT.array()).countsExactly()).isTrue();
  }
}
