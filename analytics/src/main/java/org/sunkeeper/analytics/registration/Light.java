package org.sunkeeper.analytics.registration;

import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.readings.Series;

/** An irradiance sensor's readings, and whether it is registered as GHI rather than POA. */
@Internal
public record Light(String sensor, boolean horizontal, Series wm2) {}
