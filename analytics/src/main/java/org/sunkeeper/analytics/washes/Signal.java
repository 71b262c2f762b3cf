package org.sunkeeper.analytics.washes;

/** What a wash leaves a trace in. */
public enum Signal {
  VOLTAGE,
  CURRENT,
  TEMPERATURE
}
