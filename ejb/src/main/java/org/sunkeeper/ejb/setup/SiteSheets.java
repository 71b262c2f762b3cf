package org.sunkeeper.ejb.setup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Refusals;
import org.sunkeeper.ejb.input.UploadedTables;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.ejb.plant.SiteDocuments;
import org.sunkeeper.ejb.plant.SiteSpec;
import org.sunkeeper.ejb.plant.SiteWriter;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;

/** Registers many sites from a sheet: all of them, or none. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class SiteSheets {
  private static final Bundle TEXTS = Bundle.beside(SiteSheets.class);
  private static final long LARGEST_BYTES = 16L << 20;
  private static final int MOST_WARNINGS = 50;

  @Inject SiteWriter writer;
  @Inject SiteDocuments documents;
  @Inject Kinds kinds;
  @Inject Sites sites;

  /** The keys of the new sites, and the cells that their rows' kinds have no field for. */
  public record Registered(List<String> keys, List<String> warnings) {}

  @Audited("audit.sheet")
  public Registered register(InputStream content) {
    return UploadedTables.read(content, SiteSheets::checkSize, this::registerAll);
  }

  private static void checkSize(long bytes) {
    if (bytes > LARGEST_BYTES) {
      throw Refusal.because(
          Refusal.Reason.TOO_LARGE, TEXTS.text("sheet.tooLarge", LARGEST_BYTES >> 20));
    }
  }

  private Registered registerAll(List<Tables.Table> tables) throws IOException {
    SiteSheet sheet = new SiteSheet(tables, kinds.descriptions());
    Map<String, List<SiteSheet.Line>> bySite =
        SheetSites.of(sheet.lines(), key -> sites.find(key).map(Site::name));
    // Looking all zones up at once loads each region's borders only once.
    Zones.at(
        bySite.values().stream()
            .map(lines -> lines.get(0))
            .filter(line -> line.cell("zone").isEmpty())
            .flatMap(line -> sheet.place(line).stream())
            .toList());
    Refusals wrong = new Refusals();
    List<Runnable> writes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    bySite.forEach(
        (key, lines) -> {
          wrong.check(() -> sheet.located(lines, () -> checkFree(key)));
          wrong.check(() -> sheet.checkTogether(lines));
          Supplier<SiteSpec> spec =
              wrong.read(() -> sheet.located(lines, documents.request(sheet.document(lines))::get));
          writes.add(
              () -> {
                sheet.located(lines, () -> writer.put(key, spec.get()));
                spec.get().ignored().forEach(one -> warnings.add(SiteSheet.warning(lines, one)));
              });
        });
    wrong.refuseIfAny();
    writes.forEach(Runnable::run);
    return new Registered(
        List.copyOf(bySite.keySet()),
        Stream.concat(
                warnings.stream().limit(MOST_WARNINGS),
                warnings.size() > MOST_WARNINGS
                    ? Stream.of(TEXTS.text("sheet.moreIgnored"))
                    : Stream.empty())
            .toList());
  }

  private String checkFree(String key) {
    if (sites.find(Fields.checkKey("key", key)).isPresent()) {
      throw Refusal.invalid(TEXTS.text("sheet.keyTaken", Refusal.quote(key)));
    }
    return key;
  }
}
