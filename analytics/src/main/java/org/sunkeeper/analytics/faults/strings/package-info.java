/** Compares the currents of strings with those of their peers. */
@NullMarked
package org.sunkeeper.analytics.faults.strings;

import org.jspecify.annotations.NullMarked;
