package org.sunkeeper.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URLEncoder;
import java.util.List;
import org.sunkeeper.ejb.access.AuditList;
import org.sunkeeper.web.frame.Forms;

@Named
@RequestScoped
public class AuditPage {
  @Inject AuditList audit;

  private List<AuditList.Line> lines = List.of();

  public void load() {
    Forms.load(
        () ->
            lines =
                audit.search(
                    Forms.parameter("q"),
                    Forms.parameter("before").isEmpty() ? Long.MAX_VALUE : Forms.id("before")));
  }

  public List<AuditList.Line> getLines() {
    return lines;
  }

  /** Empty on the last page. */
  public String getOlder() {
    return lines.size() < AuditList.PAGE
        ? ""
        : "?q="
            + URLEncoder.encode(Forms.parameter("q"), UTF_8)
            + "&before="
            + lines.get(lines.size() - 1).id();
  }
}
