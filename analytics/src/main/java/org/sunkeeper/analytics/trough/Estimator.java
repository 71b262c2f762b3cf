package org.sunkeeper.analytics.trough;

/** The two ways to a loop's segments. */
public enum Estimator {
  OBSERVER,
  ANFIS;

  /** Profiles are stored as the observer saw them, since ANFIS needs nothing but the moment. */
  public Profile estimate(Profile stored, TroughModel model) {
    return this == OBSERVER || !stored.flows()
        ? stored
        : new Profile(
            stored.timeMs(),
            stored.flowLS(),
            stored.inletC(),
            stored.outletC(),
            stored.predictedOutletC(),
            model.anfis().segmentsC(stored.flowLS(), stored.inletC(), stored.outletC()),
            new double[0]);
  }

  /** Whether a moment's inputs lie in the range that it was made for. */
  public boolean covers(Loop loop, Profile at) {
    return OperatingRange.of(loop).holds(at.flowLS(), at.inletC(), at.outletC())
        && (this == OBSERVER
            || OperatingRange.isSteadyRise(loop, at.flowLS(), at.inletC(), at.outletC()));
  }
}
