@NullMarked
package org.sunkeeper.persistence.cleaning;

import org.jspecify.annotations.NullMarked;
