@NullMarked
package org.sunkeeper.analytics.output;

import org.jspecify.annotations.NullMarked;
