/** Downloads of readings and findings. */
@NullMarked
package org.sunkeeper.web.exports;

import org.jspecify.annotations.NullMarked;
