@NullMarked
package org.sunkeeper.ejb.access;

import org.jspecify.annotations.NullMarked;
