package org.sunkeeper.analytics.faults;

import org.jspecify.annotations.Nullable;

/** A day's totals. A figure that the sensors cannot give is null, never zero. */
public record DayEnergy(
    double energyKwh, @Nullable Double expectedKwh, @Nullable Double performanceRatio) {}
