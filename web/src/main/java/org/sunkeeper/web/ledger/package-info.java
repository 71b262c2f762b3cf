/** The pages and routes of tariffs, exchange rates and the ledger of losses. */
@NullMarked
package org.sunkeeper.web.ledger;

import org.jspecify.annotations.NullMarked;
