@NullMarked
package org.sunkeeper.ejb.crews;

import org.jspecify.annotations.NullMarked;
