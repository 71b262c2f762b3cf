@NullMarked
package org.sunkeeper.ejb.figures;

import org.jspecify.annotations.NullMarked;
