package org.sunkeeper.ejb.kinds;

import org.sunkeeper.analytics.Internal;

/** A fixed plane whose output follows the sun on it. Its angles are in degrees. */
@Internal
public record RatedPlane(double ratedW, double tilt, double azimuth) {}
