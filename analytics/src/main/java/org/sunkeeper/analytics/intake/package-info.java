/** A table and the sensors' columns in, readings out. */
@NullMarked
package org.sunkeeper.analytics.intake;

import org.jspecify.annotations.NullMarked;
