/** Puts stored readings right: excludes, deletes and shifts them. */
@NullMarked
package org.sunkeeper.ejb.corrections;

import org.jspecify.annotations.NullMarked;
