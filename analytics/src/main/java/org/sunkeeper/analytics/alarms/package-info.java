@NullMarked
package org.sunkeeper.analytics.alarms;

import org.jspecify.annotations.NullMarked;
