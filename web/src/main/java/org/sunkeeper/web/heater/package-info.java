/** The pages and routes of water heaters. */
@NullMarked
package org.sunkeeper.web.heater;

import org.jspecify.annotations.NullMarked;
