@NullMarked
package org.sunkeeper.persistence.intake;

import org.jspecify.annotations.NullMarked;
