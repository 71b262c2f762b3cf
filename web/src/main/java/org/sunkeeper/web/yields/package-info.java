@NullMarked
package org.sunkeeper.web.yields;

import org.jspecify.annotations.NullMarked;
