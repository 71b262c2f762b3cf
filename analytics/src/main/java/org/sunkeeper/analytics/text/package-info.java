@NullMarked
package org.sunkeeper.analytics.text;

import org.jspecify.annotations.NullMarked;
