@NullMarked
package org.sunkeeper.ejb.upkeep;

import org.jspecify.annotations.NullMarked;
