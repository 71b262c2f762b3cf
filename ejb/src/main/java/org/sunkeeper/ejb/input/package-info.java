@NullMarked
package org.sunkeeper.ejb.input;

import org.jspecify.annotations.NullMarked;
