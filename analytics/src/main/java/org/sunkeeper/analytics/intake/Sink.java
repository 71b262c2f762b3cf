package org.sunkeeper.analytics.intake;

import org.sunkeeper.analytics.Internal;

/** Takes a file's readings one by one. */
@Internal
@FunctionalInterface
public interface Sink {
  void accept(String sensorKey, long timeMs, double value, int line);
}
