@NullMarked
package org.sunkeeper.analytics.crews;

import org.jspecify.annotations.NullMarked;
