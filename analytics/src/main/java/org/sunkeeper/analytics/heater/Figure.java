package org.sunkeeper.analytics.heater;

import java.util.List;
import org.sunkeeper.analytics.text.Bundle;

/** What is known of a heater: the seven figures from the roof, and then the test's two results. */
public enum Figure {
  TUBE_LENGTH("tubeLengthMm", "mm", 300, 4000),
  TUBES("tubes", "", 1, 500),
  TUBE_SPACING("tubeSpacingMm", "mm", 20, 500),
  TANK_MASS("tankMassKg", "kg", 10, 9000),
  COLLECTOR_AREA("collectorAreaM2", "m²", 0.1, 90),
  TILT("tilt", "°", 0, 90),
  FINAL_TEMPERATURE("finalTemperatureC", "°C", 1, 100),
  /** The heat gained on a day with 17 MJ/m² of sun, so it cannot be more than that. */
  COLLECTION_RATE("heatCollectionRate", "MJ/m²", 0.5, 17),
  LOSS_COEFFICIENT("heatLossCoefficient", "W/(m³·K)", 0.5, 200);

  /** A heater's figures are an array in this order. */
  public static final List<Figure> ROOF = List.of(values()).subList(0, 7);

  private final String field;
  private final String label;
  private final String unit;
  private final double least;
  private final double most;

  Figure(String field, String unit, double least, double most) {
    this.field = field;
    label = Bundle.beside(Figure.class).text("figure." + field);
    this.unit = unit;
    this.least = least;
    this.most = most;
  }

  /** Its name in documents and sheets. */
  public String field() {
    return field;
  }

  public String label() {
    return label;
  }

  public String unit() {
    return unit;
  }

  public String title() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }

  /** No heater has less. */
  public double least() {
    return least;
  }

  public double most() {
    return most;
  }

  @SuppressWarnings("EnumOrdinal") // The order is the arrays' order.
  public int index() {
    return ordinal();
  }
}
