package org.sunkeeper.web.intake;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.primefaces.event.FileUploadEvent;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.intake.ImportOptionsReader;
import org.sunkeeper.ejb.intake.SharedFiles;
import org.sunkeeper.ejb.jobs.JobBoard;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.frame.Forms;

/** Takes one file for many sites, and lists what each got. */
@Named
@ViewScoped
public class SharedFilePage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject SharedFiles files;
  @Inject Overview overview;
  @Inject JobBoard board;

  private final Map<String, String> form = new HashMap<>();
  private List<String> chosen = new ArrayList<>();
  private @Nullable UUID job;
  private List<Line> lines = List.of();

  public record Line(String key, String name, Counts counts) implements Serializable {}

  public void receive(FileUploadEvent event) throws IOException {
    lines = List.of();
    try (InputStream content = event.getFile().getInputStream()) {
      Forms.attempt(
          () ->
              job =
                  board.start(
                      files
                          .receive(
                              chosen,
                              event.getFile().getFileName(),
                              content,
                              ImportOptionsReader.parse(
                                  null, form.get("dateOrder"), form.get("decimalMark"), false))
                          .map(shares -> SharedFileRoute.document(shares).toString())));
    }
  }

  public void poll() {
    JobBoard.Report report = job == null ? null : board.report(job);
    if (report == null || report.running()) {
      return;
    }
    job = null;
    if (report.result() == null) {
      Forms.error(String.valueOf(report.cause()));
      return;
    }
    lines =
        JsonText.object(report.result())
            .getJsonArray("sites")
            .getValuesAs(
                (JsonObject site) ->
                    new Line(
                        site.getString("site"),
                        site.getString("name"),
                        CountsDocument.imported(site.toString()).counts()));
  }

  public boolean isRunning() {
    return job != null;
  }

  public List<Line> getLines() {
    return lines;
  }

  public List<SiteHeading> getSites() {
    return overview.headings();
  }

  public List<String> getChosen() {
    return chosen;
  }

  public void setChosen(List<String> keys) {
    chosen = keys;
  }

  public Map<String, String> getForm() {
    return form;
  }
}
