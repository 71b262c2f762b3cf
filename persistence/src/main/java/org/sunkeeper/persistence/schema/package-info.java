@NullMarked
package org.sunkeeper.persistence.schema;

import org.jspecify.annotations.NullMarked;
