@NullMarked
package org.sunkeeper.persistence.plant;

import org.jspecify.annotations.NullMarked;
