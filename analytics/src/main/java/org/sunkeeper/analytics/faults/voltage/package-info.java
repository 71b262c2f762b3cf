/** Step 4: what the DC voltage says by itself, where it is measured with the current. */
@NullMarked
package org.sunkeeper.analytics.faults.voltage;

import org.jspecify.annotations.NullMarked;
