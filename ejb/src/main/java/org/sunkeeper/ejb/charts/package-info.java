/** The chart explorer: any sensors and findings of a site, over any span. */
@NullMarked
package org.sunkeeper.ejb.charts;

import org.jspecify.annotations.NullMarked;
