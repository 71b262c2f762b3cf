@NullMarked
package org.sunkeeper.web.frame;

import org.jspecify.annotations.NullMarked;
