@NullMarked
package org.sunkeeper.persistence.time;

import org.jspecify.annotations.NullMarked;
