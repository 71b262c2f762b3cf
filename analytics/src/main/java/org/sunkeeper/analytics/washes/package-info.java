@NullMarked
package org.sunkeeper.analytics.washes;

import org.jspecify.annotations.NullMarked;
