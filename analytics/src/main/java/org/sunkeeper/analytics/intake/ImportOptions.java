package org.sunkeeper.analytics.intake;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.DecimalMark;

/** What a sender says about a file, where the file does not say it itself. */
@Internal
public record ImportOptions(
    @Nullable ZoneId zone,
    @Nullable DateOrder dateOrder,
    @Nullable DecimalMark decimalMark,
    boolean replace) {

  public static final ImportOptions NONE = new ImportOptions(null, null, null, false);
}
