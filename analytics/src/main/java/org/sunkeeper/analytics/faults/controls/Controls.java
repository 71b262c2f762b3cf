package org.sunkeeper.analytics.faults.controls;

import java.util.List;
import java.util.Map;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.readings.Series;

/**
 * What is known of how an array was steered.
 *
 * @param anglesDeg of each tracker that reports one, by its sensor's key, positive towards the west
 */
@Internal
public record Controls(List<PowerLimit> limits, Series windMPerS, Map<String, Series> anglesDeg) {
  public static final Controls NONE = new Controls(List.of(), Series.EMPTY, Map.of());
}
