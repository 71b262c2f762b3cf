@NullMarked
package org.sunkeeper.ejb.readings;

import org.jspecify.annotations.NullMarked;
