/** A site's readings and findings as CSV and xlsx. */
@NullMarked
package org.sunkeeper.ejb.exports;

import org.jspecify.annotations.NullMarked;
