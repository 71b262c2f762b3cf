/**
 * A year of days in brief, and what they say of the irradiance sensor and of the array beside its
 * peers.
 */
@NullMarked
package org.sunkeeper.analytics.faults.survey;

import org.jspecify.annotations.NullMarked;
