package org.sunkeeper.analytics.faults;

import java.util.List;

/**
 * How often each injected class was answered with each class.
 *
 * @param counts a row for each injected class, and a column for each answer
 */
public record Confusion(List<FaultClass> classes, int[][] counts) {}
