/** What helps to register a site: previews of its file, proposals and checks. */
@NullMarked
package org.sunkeeper.ejb.setup;

import org.jspecify.annotations.NullMarked;
