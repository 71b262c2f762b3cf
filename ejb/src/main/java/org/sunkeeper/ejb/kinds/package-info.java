@NullMarked
package org.sunkeeper.ejb.kinds;

import org.jspecify.annotations.NullMarked;
