/** The pages and routes of trough loops. */
@NullMarked
package org.sunkeeper.web.trough;

import org.jspecify.annotations.NullMarked;
