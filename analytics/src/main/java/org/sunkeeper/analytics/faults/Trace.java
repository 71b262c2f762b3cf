package org.sunkeeper.analytics.faults;

/**
 * One day sample by sample. Powers are NaN where not known; classes are {@link FaultClass#code}.
 *
 * @param voltageShare measured over healthy voltage, or empty without voltage and current
 */
public record Trace(
    long[] timesMs,
    float[] measuredW,
    float[] expectedW,
    int[] classCodes,
    float[] confidence,
    float[] voltageShare) {}
