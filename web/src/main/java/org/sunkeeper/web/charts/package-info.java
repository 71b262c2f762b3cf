/** The chart explorer. */
@NullMarked
package org.sunkeeper.web.charts;

import org.jspecify.annotations.NullMarked;
