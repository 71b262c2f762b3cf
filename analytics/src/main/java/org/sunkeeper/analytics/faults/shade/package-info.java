/** Where recurring shade lies, as the surveys show it, and what it takes. */
@NullMarked
package org.sunkeeper.analytics.faults.shade;

import org.jspecify.annotations.NullMarked;
