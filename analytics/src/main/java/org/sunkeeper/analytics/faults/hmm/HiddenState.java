package org.sunkeeper.analytics.faults.hmm;

import java.time.LocalDate;
import org.sunkeeper.analytics.Internal;

/** The state of the hidden Markov model at the end of a day. */
@Internal
public record HiddenState(LocalDate date, int classIndex, double soilingRatio) {}
