@NullMarked
package org.sunkeeper.analytics.faults;

import org.jspecify.annotations.NullMarked;
