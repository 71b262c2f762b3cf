package org.sunkeeper.analytics.trough;

/** The published curves of a make of collector: its optics, its heat loss and its tube's film. */
public enum Collector {
  /** The field at Almería, after Camacho, Berenguel and Rubio. */
  ACUREX(0.765 * 0.75) {
    @Override
    double geometricEfficiency(Loop loop, double cosine) {
      return Math.max(0, cosine - (3 * cosine + 4.004 * sine(cosine)) / 67.34);
    }

    @Override
    double lossWPerM(Loop loop, double tubeC, double airC, double windMPerS) {
      double aboveAir = tubeC - airC;
      double coefficientWM2K = 0.00249 * aboveAir - 0.06133;
      return coefficientWM2K > 0 ? coefficientWM2K * loop.apertureM() * aboveAir : 0;
    }

    @Override
    double filmAtUnitFlowWM2K(Loop loop, double fluidC) {
      double t = Math.max(20, Math.min(320, fluidC));
      return Math.pow(loop.fluid().densityKgM3(fluidC), -FILM_EXPONENT)
          * (2.17e6 + t * (-5.01e4 + t * (453 + t * (-1.64 + 2.1e-3 * t))));
    }
  },

  /** Any other: the EuroTrough's optics, and a PTR70 receiver scaled to the tube's diameter. */
  EVACUATED(0.72) {
    /** Geyer et al. 2002, less the light that is thrown past the end of each row. */
    @Override
    double geometricEfficiency(Loop loop, double cosine) {
      double degrees = Math.toDegrees(Math.acos(cosine));
      double modifier = cosine - degrees * (5.25097e-4 + 2.859621e-5 * degrees);
      double rowM = Math.min(LONGEST_ROW_M, loop.activeLengthM() / (loop.passive().size() + 1));
      double unlitM = FOCAL_DISTANCE_PER_APERTURE * loop.apertureM() * sine(cosine) / cosine;
      return modifier > 0 ? modifier * Math.max(0, 1 - unlitM / rowM) : 0;
    }

    /**
     * Burkholder and Kutscher 2009, with its vacuum intact, from 100 to 500 °C. Their term for the
     * sun is left out, since it stands for the tube being hotter than the fluid, which we model.
     */
    @Override
    double lossWPerM(Loop loop, double tubeC, double airC, double windMPerS) {
      double aboveAir = tubeC - airC;
      double ptr70 =
          4.05
              + 0.247 * aboveAir
              + tubeC * tubeC * (-0.00146 + 5.65e-6 * tubeC)
              + Math.sqrt(windMPerS) * (-1.7 + 0.0125 * aboveAir);
      return ptr70 > 0 ? ptr70 * loop.outerDiameterM() / PTR70_DIAMETER_M : 0;
    }

    /** Dittus and Boelter, for turbulent flow. */
    @Override
    double filmAtUnitFlowWM2K(Loop loop, double fluidC) {
      Fluid fluid = loop.fluid();
      double viscosity = fluid.viscosityPaS(fluidC);
      double conductivity = fluid.conductivityWMK(fluidC);
      double reynolds = 4 / (Math.PI * loop.innerDiameterM() * viscosity);
      double prandtl = viscosity * fluid.heatCapacityJKgK(fluidC) / conductivity;
      return 0.023
          * Math.pow(reynolds, FILM_EXPONENT)
          * Math.pow(prandtl, 0.4)
          * conductivity
          / loop.innerDiameterM();
    }
  };

  /** The film's coefficient grows with this power of the flow. */
  static final double FILM_EXPONENT = 0.8;

  private static final double PTR70_DIAMETER_M = 0.07;
  private static final double LONGEST_ROW_M = 150;
  private static final double FOCAL_DISTANCE_PER_APERTURE = 0.365;

  private final double usualEfficiency;

  Collector(double usualEfficiency) {
    this.usualEfficiency = usualEfficiency;
  }

  /** The optical efficiency that serves until one is measured. */
  public double usualEfficiency() {
    return usualEfficiency;
  }

  abstract double geometricEfficiency(Loop loop, double incidenceCosine);

  abstract double lossWPerM(Loop loop, double tubeC, double airC, double windMPerS);

  /** From steel to fluid, at 1 kg/s. */
  abstract double filmAtUnitFlowWM2K(Loop loop, double fluidC);

  private static double sine(double cosine) {
    return Math.sqrt(1 - cosine * cosine);
  }
}
