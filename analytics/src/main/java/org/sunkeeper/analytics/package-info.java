@NullMarked
package org.sunkeeper.analytics;

import org.jspecify.annotations.NullMarked;
