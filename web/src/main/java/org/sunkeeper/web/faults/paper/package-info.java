/** The section of the array's page that shows the published method's classes beside Sunkeeper's. */
@NullMarked
package org.sunkeeper.web.faults.paper;

import org.jspecify.annotations.NullMarked;
