@NullMarked
package org.sunkeeper.launcher;

import org.jspecify.annotations.NullMarked;
