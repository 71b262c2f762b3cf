/** The registration wizard, and sites in bulk. */
@NullMarked
package org.sunkeeper.web.setup;

import org.jspecify.annotations.NullMarked;
