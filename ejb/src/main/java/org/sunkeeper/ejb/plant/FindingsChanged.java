package org.sunkeeper.ejb.plant;

import org.sunkeeper.analytics.readings.Days;

/** Fired in the transaction that may have changed the findings of some of a site's days. */
public record FindingsChanged(long siteId, Days days) {}
