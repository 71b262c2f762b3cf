@NullMarked
package org.sunkeeper.ejb.washes;

import org.jspecify.annotations.NullMarked;
