@NullMarked
package org.sunkeeper.persistence.access;

import org.jspecify.annotations.NullMarked;
