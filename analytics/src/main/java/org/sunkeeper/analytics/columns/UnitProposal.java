package org.sunkeeper.analytics.columns;

import org.sunkeeper.analytics.Internal;

/**
 * The unit for a column.
 *
 * @param guessed whether it is made from the values, since the title names none that is known
 */
@Internal
public record UnitProposal(String symbol, boolean guessed) {}
