@NullMarked
package org.sunkeeper.web.intake;

import org.jspecify.annotations.NullMarked;
