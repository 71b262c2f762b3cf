@NullMarked
package org.sunkeeper.web.reports;

import org.jspecify.annotations.NullMarked;
