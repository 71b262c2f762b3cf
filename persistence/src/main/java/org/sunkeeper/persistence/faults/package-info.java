@NullMarked
package org.sunkeeper.persistence.faults;

import org.jspecify.annotations.NullMarked;
