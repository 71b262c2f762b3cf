package org.sunkeeper.analytics.faults;

/**
 * One day sample by sample. Powers are NaN where not known; classes are {@link FaultClass#code}.
 */
public record Trace(
    long[] timesMs, float[] measuredW, float[] expectedW, int[] classCodes, float[] confidence) {}
