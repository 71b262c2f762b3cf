@NullMarked
package org.sunkeeper.batch.upkeep;

import org.jspecify.annotations.NullMarked;
