package org.sunkeeper.persistence.models;

/** What a model is for. An installation has one version of each purpose in use. */
public enum Purpose {
  /** The model of the installation's kind. */
  MAIN,
  WASHES,
  /** Estimates any heater, and belongs to no installation. */
  HEATERS
}
