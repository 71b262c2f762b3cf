@NullMarked
package org.sunkeeper.ejb.plant;

import org.jspecify.annotations.NullMarked;
