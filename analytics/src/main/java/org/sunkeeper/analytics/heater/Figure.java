package org.sunkeeper.analytics.heater;

import java.util.List;

/** What is known of a heater: the seven figures from the roof, and then the test's two results. */
public enum Figure {
  TUBE_LENGTH("tubeLengthMm", "Tube length", "mm", 300, 4000),
  TUBES("tubes", "Tubes", "", 1, 500),
  TUBE_SPACING("tubeSpacingMm", "Tube spacing", "mm", 20, 500),
  TANK_MASS("tankMassKg", "Water in the tank", "kg", 10, 9000),
  COLLECTOR_AREA("collectorAreaM2", "Collector area", "m²", 0.1, 90),
  TILT("tilt", "Tilt", "°", 0, 90),
  FINAL_TEMPERATURE("finalTemperatureC", "Final temperature", "°C", 1, 100),
  /** The heat gained on a day with 17 MJ/m² of sun, so it cannot be more than that. */
  COLLECTION_RATE("heatCollectionRate", "Heat collection rate", "MJ/m²", 0.5, 17),
  LOSS_COEFFICIENT("heatLossCoefficient", "Heat loss coefficient", "W/(m³·K)", 0.5, 200);

  /** A heater's figures are an array in this order. */
  public static final List<Figure> ROOF = List.of(values()).subList(0, 7);

  private final String field;
  private final String label;
  private final String unit;
  private final double least;
  private final double most;

  Figure(String field, String label, String unit, double least, double most) {
    this.field = field;
    this.label = label;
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
