/** CSV, workbooks, archives, encodings, numbers and times: bytes in, a table out. */
@NullMarked
package org.sunkeeper.analytics.formats;

import org.jspecify.annotations.NullMarked;
