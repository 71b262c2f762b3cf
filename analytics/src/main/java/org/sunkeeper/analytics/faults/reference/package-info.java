/** In place of steps 4 and 5, without POA irradiance: a comparison with a rougher reference. */
@NullMarked
package org.sunkeeper.analytics.faults.reference;

import org.jspecify.annotations.NullMarked;
