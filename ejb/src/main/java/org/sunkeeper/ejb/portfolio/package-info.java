@NullMarked
package org.sunkeeper.ejb.portfolio;

import org.jspecify.annotations.NullMarked;
