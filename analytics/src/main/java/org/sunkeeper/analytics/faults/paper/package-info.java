@NullMarked
package org.sunkeeper.analytics.faults.paper;

import org.jspecify.annotations.NullMarked;
