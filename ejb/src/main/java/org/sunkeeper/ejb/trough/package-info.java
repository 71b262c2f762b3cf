/** Trough loops: their registration, models, analysis and findings. */
@NullMarked
package org.sunkeeper.ejb.trough;

import org.jspecify.annotations.NullMarked;
