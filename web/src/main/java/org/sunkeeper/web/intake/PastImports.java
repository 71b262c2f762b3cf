package org.sunkeeper.web.intake;

import java.io.Serializable;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sunkeeper.ejb.intake.ImportList;

/**
 * The page of a site's imports that is shown. It keeps its own query, since the page around it is
 * updated by requests that have none.
 */
public record PastImports(
    String siteKey, String search, int page, boolean more, List<ImportList.Past> files)
    implements Serializable {

  static PastImports of(ImportList list, String siteKey, String search, int page) {
    ImportList.Page found = list.search(siteKey, search, page);
    return new PastImports(siteKey, search, page, found.more(), found.files());
  }

  /** A site that has had no file has nothing to search. */
  public boolean shown() {
    return !files.isEmpty() || !search.isEmpty() || page > 1;
  }

  public String link(int other) {
    return "/import?site=%s&q=%s&page=%d"
        .formatted(siteKey, URLEncoder.encode(search, StandardCharsets.UTF_8), other);
  }
}
