@NullMarked
package org.sunkeeper.web.upkeep;

import org.jspecify.annotations.NullMarked;
