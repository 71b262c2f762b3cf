@NullMarked
package org.sunkeeper.ejb.intake;

import org.jspecify.annotations.NullMarked;
