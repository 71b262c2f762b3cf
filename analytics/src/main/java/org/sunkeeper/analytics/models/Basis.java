package org.sunkeeper.analytics.models;

/** What a model learned from. */
public enum Basis {
  /** Physics or a simulator, with no measured data of the installation. */
  SIMULATED,
  MEASURED,
  /** Measured data, with spans that a user has marked. */
  USER_LABELLED
}
