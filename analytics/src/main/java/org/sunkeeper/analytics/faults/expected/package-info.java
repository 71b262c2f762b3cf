/** Step 2: the power that a healthy, clean array would give. */
@NullMarked
package org.sunkeeper.analytics.faults.expected;

import org.jspecify.annotations.NullMarked;
