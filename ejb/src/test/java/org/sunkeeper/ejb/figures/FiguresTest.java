package org.sunkeeper.ejb.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FiguresTest {
  @Test
  void whatRoundsToNothingHasNoSign() {
    assertThat(
            List.of(
                Figures.percent(-0.0001),
                Figures.share(-0.0),
                Figures.money(-0.001, "EUR"),
                Figures.energy(-0.001),
                Figures.percent(-0.01)))
        .containsExactly("0 %", "0.0 %", "0.00 EUR", "0.00 kWh", "-1 %");
  }
}
