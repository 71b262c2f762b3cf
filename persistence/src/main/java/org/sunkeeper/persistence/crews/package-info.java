@NullMarked
package org.sunkeeper.persistence.crews;

import org.jspecify.annotations.NullMarked;
