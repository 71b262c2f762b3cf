/** Simulated plants for the demo and the benchmarks, by other models than the analysis expects. */
@NullMarked
package org.sunkeeper.analytics.faults.simulation;

import org.jspecify.annotations.NullMarked;
