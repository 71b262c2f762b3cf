@NullMarked
package org.sunkeeper.persistence.alarms;

import org.jspecify.annotations.NullMarked;
