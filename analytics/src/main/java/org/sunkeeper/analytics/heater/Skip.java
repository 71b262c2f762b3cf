package org.sunkeeper.analytics.heater;

/** Why a night or a day gives no figure. The names are stored. */
public enum Skip {
  TOO_FEW_READINGS,
  NO_AIR_TEMPERATURE,
  SMALL_DIFFERENCE,
  DRAWS,
  BACKUP_HEAT,
  /** The thermometer stood still, or the tank was held at one temperature. */
  NO_COOLING,
  /** Long parts cooled at different rates, and none is clearly the quiet one. */
  UNEVEN,
  /** The thermometer is too coarse or too noisy for so small a fall. */
  IMPRECISE,
  LITTLE_SUN,
  BOILING,
  /** More heat than the sun brought. */
  IMPOSSIBLE
}
