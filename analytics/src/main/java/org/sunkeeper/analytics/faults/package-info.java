/**
 * PV faults. This package holds what callers give and get, and runs the steps.
 *
 * <p>The steps are the packages {@code conditions}, {@code expected}, {@code filter}, {@code
 * voltage} and {@code hmm}, in that order, with {@code reference} for arrays without POA
 * irradiance. The packages {@code survey} and {@code shade} give the filter what the past year and
 * the other arrays show. A step reads the results of earlier ones and never changes them. None
 * knows this package, so the last steps, which name the losses and sum up the days in its types,
 * lie here. {@code Classifier} shows the order.
 *
 * <p>The limits that were tuned are in the records named {@code …Tuning}, and in {@code
 * TransitionCosts}. The shapes of the networks stay beside them, since stored models depend on
 * those.
 */
@NullMarked
package org.sunkeeper.analytics.faults;

import org.jspecify.annotations.NullMarked;
