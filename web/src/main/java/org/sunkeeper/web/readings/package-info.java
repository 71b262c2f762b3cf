@NullMarked
package org.sunkeeper.web.readings;

import org.jspecify.annotations.NullMarked;
