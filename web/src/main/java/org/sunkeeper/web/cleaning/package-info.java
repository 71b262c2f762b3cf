@NullMarked
package org.sunkeeper.web.cleaning;

import org.jspecify.annotations.NullMarked;
