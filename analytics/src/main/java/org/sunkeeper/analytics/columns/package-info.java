/** Proposes what a file's columns measure, from their titles and their values. */
@NullMarked
package org.sunkeeper.analytics.columns;

import org.jspecify.annotations.NullMarked;
