/** The catalogue of tested heaters, and the findings of installed ones. */
@NullMarked
package org.sunkeeper.persistence.heater;

import org.jspecify.annotations.NullMarked;
