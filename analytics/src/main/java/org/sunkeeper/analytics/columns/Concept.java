package org.sunkeeper.analytics.columns;

/** What a word in a title can mean. The words are in vocabulary.txt. */
enum Concept {
  POWER,
  ENERGY,
  VOLTAGE,
  CURRENT,
  TEMPERATURE,
  IRRADIANCE,
  FLOW,
  MASS,
  WIND,
  RAIN,
  FOCUS,

  /** Power or energy that the plant makes. */
  PRODUCTION,
  /** Before the inverter or behind it, as the vendor pleases. */
  PV,
  DC,
  AC,
  /** An inverter's AC side, or the site's connection. */
  GRID,
  /** The production, but only where nothing is consumed. */
  EXPORT,
  FOREIGN,
  NO_READING,

  /** Of all parts, or of all time. */
  TOTAL,
  COUNTER,
  TODAY,
  PHASE,
  PART,

  DIRECT,
  HORIZONTAL,
  PLANE,
  MODULE,
  AIR,
  INLET,
  OUTLET,
  TANK,
  COLLECTOR,
  ENTITY,
  /** This and the rest count only in the file of a whole plant. */
  STATUS,
  LIMIT,
  ANGLE,
  DIFFUSE,
  METER,
  INVERTER,
  MPPT,
  STRING
}
