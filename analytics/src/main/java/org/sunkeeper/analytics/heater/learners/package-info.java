/** The learners of Liu et al. (2016), and the contest that chooses among them. */
@NullMarked
package org.sunkeeper.analytics.heater.learners;

import org.jspecify.annotations.NullMarked;
