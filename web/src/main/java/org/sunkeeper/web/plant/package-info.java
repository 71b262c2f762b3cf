@NullMarked
package org.sunkeeper.web.plant;

import org.jspecify.annotations.NullMarked;
