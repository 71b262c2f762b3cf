@NullMarked
package org.sunkeeper.ejb.faults;

import org.jspecify.annotations.NullMarked;
