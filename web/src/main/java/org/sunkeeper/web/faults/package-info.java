@NullMarked
package org.sunkeeper.web.faults;

import org.jspecify.annotations.NullMarked;
