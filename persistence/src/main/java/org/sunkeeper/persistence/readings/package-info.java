@NullMarked
package org.sunkeeper.persistence.readings;

import org.jspecify.annotations.NullMarked;
