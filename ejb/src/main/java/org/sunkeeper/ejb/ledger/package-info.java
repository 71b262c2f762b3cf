/** The ledger of losses, and the tariffs and exchange rates that price and rank it. */
@NullMarked
package org.sunkeeper.ejb.ledger;

import org.jspecify.annotations.NullMarked;
