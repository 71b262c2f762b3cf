package org.sunkeeper.analytics.faults;

/**
 * A day's sums over the time when both power and irradiance are known.
 *
 * @param correctedKwhM2 the insolation, weighted by what the cells' temperature leaves of their
 *     power at 25 °C, or NaN without a thermometer
 * @param unclippedKwh what it would have given healthy, clean and without the inverter's limit
 * @param dirtableKwh the part of its expected energy that dirt takes its share of. At the limit,
 *     dirt costs nothing.
 */
public record DayBalance(
    double deliveredKwh,
    double insolationKwhM2,
    double correctedKwhM2,
    double unclippedKwh,
    double dirtableKwh) {}
