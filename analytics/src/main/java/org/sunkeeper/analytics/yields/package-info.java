@NullMarked
package org.sunkeeper.analytics.yields;

import org.jspecify.annotations.NullMarked;
