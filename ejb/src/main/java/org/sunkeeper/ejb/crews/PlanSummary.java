package org.sunkeeper.ejb.crews;

import org.sunkeeper.analytics.readings.Days;

/** How many installations a new plan has proposed an order for, and how many it could not place. */
public record PlanSummary(Days days, int proposed, int unplanned) {}
