@NullMarked
package org.sunkeeper.ejb.yields;

import org.jspecify.annotations.NullMarked;
