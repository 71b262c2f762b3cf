@NullMarked
package org.sunkeeper.analytics.cleaning;

import org.jspecify.annotations.NullMarked;
