/** Step 3: what rules settle, which is darkness, no power, clipping and failed sensor checks. */
@NullMarked
package org.sunkeeper.analytics.faults.filter;

import org.jspecify.annotations.NullMarked;
