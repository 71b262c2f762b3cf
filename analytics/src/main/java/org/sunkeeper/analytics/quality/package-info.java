@NullMarked
package org.sunkeeper.analytics.quality;

import org.jspecify.annotations.NullMarked;
