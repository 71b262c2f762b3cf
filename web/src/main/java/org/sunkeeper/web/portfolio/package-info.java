@NullMarked
package org.sunkeeper.web.portfolio;

import org.jspecify.annotations.NullMarked;
