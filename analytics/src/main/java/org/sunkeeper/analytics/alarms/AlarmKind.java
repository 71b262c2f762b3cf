package org.sunkeeper.analytics.alarms;

import org.sunkeeper.analytics.Internal;

/** The names are stored. */
public enum AlarmKind {
  PV_FAULT,
  CLEANING_OVERDUE,
  TROUGH_OVERHEATING,
  TROUGH_HEAT_LOSS,
  HEATER_HEAT_LOSS,
  SILENT_LOGGER,
  FAILED_SENSOR,
  /** Whatever a kind of installation finds that has no entry of its own. Its headline says what. */
  INSTALLATION_FAULT,
  /** Short losses that keep coming back. */
  PV_PATTERN,
  /** The revenue meter and the inverters have parted. */
  @Internal
  METER_DRIFT;

  /**
   * Whether its subject is an installation's key, and not a sensor's. Either is empty for the site.
   */
  public boolean isOfInstallation() {
    return this != SILENT_LOGGER && this != FAILED_SENSOR && this != METER_DRIFT;
  }

  /** Whether the findings list its past problems too, so that one which they lack never was. */
  public boolean hasHistory() {
    return this == PV_FAULT;
  }
}
