/** A site's tariffs and hourly prices. */
@NullMarked
package org.sunkeeper.persistence.ledger;

import org.jspecify.annotations.NullMarked;
