@NullMarked
package org.sunkeeper.analytics.readings;

import org.jspecify.annotations.NullMarked;
