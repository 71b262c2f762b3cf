@NullMarked
package org.sunkeeper.ejb.reports;

import org.jspecify.annotations.NullMarked;
