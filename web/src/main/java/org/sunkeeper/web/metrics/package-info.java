@NullMarked
package org.sunkeeper.web.metrics;

import org.jspecify.annotations.NullMarked;
