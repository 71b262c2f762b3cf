package org.sunkeeper.analytics.faults;

import java.time.LocalDate;

/** The decoded hidden state at the end of a day, so that a later span can go on from there. */
public record PathState(LocalDate date, FaultClass faultClass, double soilingRatio) {}
