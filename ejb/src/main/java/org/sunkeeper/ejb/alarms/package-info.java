@NullMarked
package org.sunkeeper.ejb.alarms;

import org.jspecify.annotations.NullMarked;
