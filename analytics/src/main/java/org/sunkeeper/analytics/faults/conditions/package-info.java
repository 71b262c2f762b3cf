/**
 * Step 1: the operating conditions of each sample, such as the sun, the band of light and the cell
 * temperature.
 */
@NullMarked
package org.sunkeeper.analytics.faults.conditions;

import org.jspecify.annotations.NullMarked;
