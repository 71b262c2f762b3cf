/** How a history of any length is analysed a bounded span at a time. */
@NullMarked
package org.sunkeeper.analytics.faults.blocks;

import org.jspecify.annotations.NullMarked;
