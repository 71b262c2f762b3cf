/** The findings of trough loops. */
@NullMarked
package org.sunkeeper.persistence.trough;

import org.jspecify.annotations.NullMarked;
