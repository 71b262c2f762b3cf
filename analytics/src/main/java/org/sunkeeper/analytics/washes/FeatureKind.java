package org.sunkeeper.analytics.washes;

/** What a classifier is given of a window. */
public enum FeatureKind {
  SERIES,
  /** Minimum, maximum, mean, median and deviation. */
  STATISTICS,
  /** Those that hold 95 % of each signal's variance. */
  PRINCIPAL_COMPONENTS
}
