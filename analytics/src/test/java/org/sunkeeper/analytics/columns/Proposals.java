package org.sunkeeper.analytics.columns;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.intake.FileSample;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;

/** Takes a file to its proposal. */
final class Proposals {
  static final Location BERLIN = new Location(52.52, 13.4, ZoneId.of("Europe/Berlin"));

  private Proposals() {}

  static Prospect array(double ratedW) {
    return new Prospect(Set.of(Quantity.AC_POWER, Quantity.POA_IRRADIANCE), ratedW);
  }

  static FileProposal of(Path file, Location location, Prospect prospect) throws IOException {
    try (Tables tables = Tables.of(file)) {
      FilePreview preview = FilePreview.of(tables.list());
      return FileProposal.of(
          preview,
          FileSample.ofEveryColumn(tables.list(), preview, location.zone(), ImportOptions.NONE),
          location,
          prospect);
    }
  }

  /** The columns that are used, as "title: QUANTITY unit", with a question mark behind a guess. */
  static List<String> used(FileProposal proposal) {
    return proposal.columns().stream()
        .flatMap(
            one ->
                one
                    .quantity()
                    .map(
                        quantity ->
                            "%s: %s %s%s"
                                .formatted(
                                    proposal.byDevice() ? one.device() : one.column().title(),
                                    quantity,
                                    one.unit(quantity).symbol(),
                                    one.unit(quantity).guessed() ? "?" : ""))
                    .stream())
        .toList();
  }
}
