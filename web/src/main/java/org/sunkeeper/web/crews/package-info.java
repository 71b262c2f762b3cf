@NullMarked
package org.sunkeeper.web.crews;

import org.jspecify.annotations.NullMarked;
