@NullMarked
package org.sunkeeper.web.access;

import org.jspecify.annotations.NullMarked;
