package org.sunkeeper.analytics.cleaning;

/** A person's word that there was a cleaning at a time, or that what was found there was none. */
public record Label(long timeMs, boolean cleaning, Cleaning.Cause cause) {}
