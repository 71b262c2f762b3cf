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
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.UploadedTables;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.ejb.plant.SiteDocuments;
import org.sunkeeper.ejb.plant.SiteSpec;
import org.sunkeeper.ejb.plant.SiteWriter;
import org.sunkeeper.persistence.plant.Sites;

/** Registers many sites from a sheet: all of them, or none. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class SiteSheets {
  private static final Bundle TEXTS = Bundle.beside(SiteSheets.class);
  private static final long LARGEST_BYTES = 16L << 20;
  private static final int MOST_WARNINGS = 50;
  private static final Pattern OF_INSTALLATION = Pattern.compile("installations\\[(\\d+)]\\.(.+)");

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
    Map<String, List<SiteSheet.Line>> bySite = sheet.sites();
    // Looking all zones up at once loads each region's borders only once.
    Zones.at(
        bySite.values().stream()
            .map(lines -> lines.get(0))
            .filter(line -> line.cell("zone").isEmpty())
            .map(line -> at(line, () -> sheet.place(line)))
            .toList());
    List<String> warnings = new ArrayList<>();
    bySite.forEach(
        (key, lines) ->
            register(key, lines, sheet)
                .ignored()
                .forEach(ignored -> warnings.add(warning(ignored, lines))));
    return new Registered(
        List.copyOf(bySite.keySet()),
        Stream.concat(
                warnings.stream().limit(MOST_WARNINGS),
                warnings.size() > MOST_WARNINGS
                    ? Stream.of(TEXTS.text("sheet.moreIgnored"))
                    : Stream.empty())
            .toList());
  }

  private SiteSpec register(String key, List<SiteSheet.Line> lines, SiteSheet sheet) {
    SiteSheet.Line first = lines.get(0);
    if (Fields.isKey(key) && sites.find(key).isPresent()) {
      throw Refusal.invalid(TEXTS.text("sheet.keyTaken", first.number(), Refusal.quote(key)));
    }
    Request<SiteSpec> request = documents.request(sheet.document(lines));
    return at(
        first,
        () -> {
          SiteSpec spec = request.get();
          writer.put(key, spec);
          return spec;
        });
  }

  private static String warning(Fields.Unread ignored, List<SiteSheet.Line> lines) {
    MatchResult path = OF_INSTALLATION.matcher(ignored.path()).results().findFirst().orElseThrow();
    return TEXTS.text(
        "sheet.ignored", lines.get(Integer.parseInt(path.group(1))).number(), path.group(2));
  }

  private static <T> T at(SiteSheet.Line line, Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal refusal) {
      throw Refusal.invalid(TEXTS.text("sheet.refused", line.number(), refusal.detail()));
    }
  }
}
