@NullMarked
package org.sunkeeper.web.api;

import org.jspecify.annotations.NullMarked;
