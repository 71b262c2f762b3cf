@NullMarked
package org.sunkeeper.analytics.trough;

import org.jspecify.annotations.NullMarked;
