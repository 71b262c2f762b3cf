/**
 * Step 5: the hidden Markov model of fault class and soiling ratio, with its emissions, its
 * transition costs and Viterbi's decoder. It knows a class only as the share of power that it
 * leaves.
 */
@NullMarked
package org.sunkeeper.analytics.faults.hmm;

import org.jspecify.annotations.NullMarked;
