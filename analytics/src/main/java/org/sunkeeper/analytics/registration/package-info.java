@NullMarked
package org.sunkeeper.analytics.registration;

import org.jspecify.annotations.NullMarked;
