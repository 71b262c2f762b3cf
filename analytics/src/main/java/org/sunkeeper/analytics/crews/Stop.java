package org.sunkeeper.analytics.crews;

import org.sunkeeper.analytics.plant.Place;

/** Some hours of work at a place. */
public record Stop(Place place, double hours) {}
