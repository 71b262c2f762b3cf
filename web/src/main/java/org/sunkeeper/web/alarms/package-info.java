@NullMarked
package org.sunkeeper.web.alarms;

import org.jspecify.annotations.NullMarked;
