/**
 * Faults that change the shape of a clear day: a stalled tracker, and a loss in one of several
 * planes.
 */
@NullMarked
package org.sunkeeper.analytics.faults.shape;

import org.jspecify.annotations.NullMarked;
