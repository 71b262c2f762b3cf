/** What the grid operator and a tracker's controller do to an array. */
@NullMarked
package org.sunkeeper.analytics.faults.controls;

import org.jspecify.annotations.NullMarked;
