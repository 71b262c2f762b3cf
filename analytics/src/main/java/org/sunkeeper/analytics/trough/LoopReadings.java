package org.sunkeeper.analytics.trough;

import org.sunkeeper.analytics.readings.Series;

/**
 * A loop's sensors in base units, each on its own clock. One that it lacks is empty.
 *
 * @param flow in kg/s if it is by mass, else in m³/s at the inlet
 */
public record LoopReadings(
    Series inletC,
    Series outletC,
    Series flow,
    boolean byMass,
    Series dniWM2,
    Series airC,
    Series windMPerS,
    Series focus) {}
