@NullMarked
package org.sunkeeper.analytics.faults.shade;

import org.jspecify.annotations.NullMarked;
