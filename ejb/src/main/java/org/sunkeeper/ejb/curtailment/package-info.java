/** Spans in which someone says that a plant was told to give less. */
@NullMarked
package org.sunkeeper.ejb.curtailment;

import org.jspecify.annotations.NullMarked;
