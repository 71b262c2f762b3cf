/** Water heaters: their test results estimated from the roof, and measured in place. */
@NullMarked
package org.sunkeeper.analytics.heater;

import org.jspecify.annotations.NullMarked;
