/** Lost energy by day and cause, and the tariffs that price it. */
@NullMarked
package org.sunkeeper.analytics.ledger;

import org.jspecify.annotations.NullMarked;
