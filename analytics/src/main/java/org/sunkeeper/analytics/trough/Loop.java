package org.sunkeeper.analytics.trough;

import java.util.List;
import org.sunkeeper.analytics.plant.SunDirection;

/**
 * A trough loop as it was built.
 *
 * @param passive the parts that no mirror shines on, in order and not overlapping
 */
public record Loop(
    Collector collector,
    double lengthM,
    double apertureM,
    double innerDiameterM,
    double outerDiameterM,
    Fluid fluid,
    Axis axis,
    List<Span> passive) {

  /** Segment k, counted from 1, is the fluid at k/16 of the length, so the last is the outlet. */
  public static final int SEGMENTS = 16;

  /** Its length is the paper's. Where its 30 passive metres lie is our assumption. */
  public static final Loop ACUREX =
      new Loop(
          Collector.ACUREX,
          172,
          1.82,
          0.0254,
          0.031,
          Fluid.THERMINOL_55,
          Axis.EAST_WEST,
          List.of(new Span(36, 42), new Span(77, 95), new Span(130, 136)));

  private static final double STEEL_J_PER_M3_K = 7800 * 550;
  static final double STRONGEST_SUN_W_M2 = 1200;
  private static final double STANDING_BELOW_M_PER_S = 0.04;

  /** Metres from the inlet. */
  public record Span(double fromM, double toM) {}

  public double activeLengthM() {
    return activeM(0, lengthM);
  }

  /** How many metres between two places have mirrors. */
  public double activeM(double fromM, double toM) {
    double active = toM - fromM;
    for (Span span : passive) {
      active -= Math.max(0, Math.min(toM, span.toM) - Math.max(fromM, span.fromM));
    }
    return Math.max(0, active);
  }

  /** How far from the inlet a segment lies, counted from 1. */
  public double segmentM(int segment) {
    return lengthM * segment / SEGMENTS;
  }

  public double mirrorAreaM2() {
    return apertureM * activeLengthM();
  }

  /** The share of direct irradiance that the sun's position lets reach the tube. */
  public double geometricEfficiency(SunDirection sun) {
    return collector.geometricEfficiency(this, axis.incidenceCosine(sun));
  }

  /** A meter at rest shows a little flow, of either sign. */
  public boolean flows(double flowKgS, double inletC) {
    return speedMPerS(flowKgS, inletC) >= STANDING_BELOW_M_PER_S;
  }

  /** The tube temperature that heat loss is stated for, so that days can be compared. */
  public double referenceC() {
    return fluid.limitC() - 100;
  }

  /** What a metre of sound receiver loses at the reference, in air of 25 °C and a light wind. */
  public double referenceLossWPerM() {
    return collector.lossWPerM(this, referenceC(), Drive.USUAL_AIR_C, Drive.USUAL_WIND_M_PER_S);
  }

  /** From a volume that is measured at the inlet. */
  public double flowKgS(double flowLS, double inletC) {
    return flowLS / 1000 * fluid.densityKgM3(inletC);
  }

  public double flowLS(double flowKgS, double inletC) {
    return 1000 * flowKgS / fluid.densityKgM3(inletC);
  }

  /** The heat that it takes up from 900 W/m², square on usual mirrors. */
  public double ratedW() {
    return 900 * mirrorAreaM2() * collector.usualEfficiency();
  }

  /** Whether both would gain the same heat from a square metre of mirror. */
  public boolean isLike(Loop other) {
    return collector == other.collector
        && fluid == other.fluid
        && axis == other.axis
        && Math.abs(apertureM / other.apertureM - 1) < 0.05;
  }

  /** With the strongest sun square on clean mirrors. */
  double mostAbsorbedWPerM() {
    return STRONGEST_SUN_W_M2 * apertureM * collector.usualEfficiency();
  }

  double speedMPerS(double flowKgS, double celsius) {
    return flowKgS / fluid.densityKgM3(celsius) / boreM2();
  }

  /** How long a change at the inlet takes to reach the outlet. The steel holds it back. */
  double transitSeconds(double flowKgS, double celsius) {
    return lengthM
        * (steelJPerMK() + fluidJPerMK(celsius))
        / (flowKgS * fluid.heatCapacityJKgK(celsius));
  }

  double boreM2() {
    return Math.PI / 4 * innerDiameterM * innerDiameterM;
  }

  double steelJPerMK() {
    return STEEL_J_PER_M3_K * (Math.PI / 4 * outerDiameterM * outerDiameterM - boreM2());
  }

  double fluidJPerMK(double celsius) {
    return boreM2() * fluid.densityKgM3(celsius) * fluid.heatCapacityJKgK(celsius);
  }
}
