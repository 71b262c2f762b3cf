@NullMarked
package org.sunkeeper.web.shade;

import org.jspecify.annotations.NullMarked;
