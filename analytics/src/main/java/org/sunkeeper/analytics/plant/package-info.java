@NullMarked
package org.sunkeeper.analytics.plant;

import org.jspecify.annotations.NullMarked;
