@NullMarked
package org.sunkeeper.ejb.cleaning;

import org.jspecify.annotations.NullMarked;
