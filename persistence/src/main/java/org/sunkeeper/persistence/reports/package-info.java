@NullMarked
package org.sunkeeper.persistence.reports;

import org.jspecify.annotations.NullMarked;
