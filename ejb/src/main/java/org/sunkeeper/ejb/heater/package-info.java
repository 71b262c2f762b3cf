/** Water heaters: estimates from the roof, the catalogue, and measurement in place. */
@NullMarked
package org.sunkeeper.ejb.heater;

import org.jspecify.annotations.NullMarked;
