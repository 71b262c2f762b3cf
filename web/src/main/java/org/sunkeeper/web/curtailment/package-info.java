/** Spans of curtailment that people enter. */
@NullMarked
package org.sunkeeper.web.curtailment;

import org.jspecify.annotations.NullMarked;
