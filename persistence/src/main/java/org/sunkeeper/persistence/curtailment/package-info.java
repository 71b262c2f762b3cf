/** The spans of curtailment that people enter. */
@NullMarked
package org.sunkeeper.persistence.curtailment;

import org.jspecify.annotations.NullMarked;
