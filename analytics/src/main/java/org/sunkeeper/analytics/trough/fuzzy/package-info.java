/** Takagi-Sugeno systems, and the two steps that train them. */
@NullMarked
package org.sunkeeper.analytics.trough.fuzzy;

import org.jspecify.annotations.NullMarked;
