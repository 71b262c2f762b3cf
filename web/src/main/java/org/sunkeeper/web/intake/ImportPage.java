package org.sunkeeper.web.intake;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.primefaces.event.FileUploadEvent;
import org.primefaces.model.file.UploadedFile;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.intake.ImportList;
import org.sunkeeper.ejb.intake.ImportOptionsReader;
import org.sunkeeper.ejb.intake.ImportUndo;
import org.sunkeeper.ejb.intake.Imported;
import org.sunkeeper.ejb.intake.Imports;
import org.sunkeeper.ejb.intake.Outcome;
import org.sunkeeper.ejb.jobs.JobBoard;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Paging;
import org.sunkeeper.web.frame.Texts;

/** Takes files, and follows first the import of each and then the analysis. */
@Named
@ViewScoped
public class ImportPage implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final Bundle BUNDLE = Bundle.beside(ImportPage.class);

  private static final int MOST_NAMED = 40;

  @Inject Overview overview;
  @Inject Imports imports;
  @Inject ImportList list;
  @Inject Analyses analyses;
  @Inject JobBoard board;
  @Inject ImportUndo undo;
  @Inject Texts texts;
  private final Map<String, String> form = new HashMap<>();
  private List<SiteHeading> sites = List.of();

  private final List<Upload> uploads = new ArrayList<>();
  private @Nullable PastImports past;

  /** One file on its way. */
  public static final class Upload implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String siteKey;
    private final String fileName;
    private UUID job;
    private Stage stage = Stage.IMPORTING;
    private int percent;
    private String cause = "";
    private @Nullable Counts counts;
    private String missingColumns = "";

    Upload(String siteKey, String fileName, UUID job) {
      this.siteKey = siteKey;
      this.fileName = fileName;
      this.job = job;
    }

    boolean isRunning() {
      return stage == Stage.IMPORTING || stage == Stage.ANALYSING;
    }

    public String getSiteKey() {
      return siteKey;
    }

    public String getFileName() {
      return fileName;
    }

    public String getStage() {
      return stage.name();
    }

    public int getPercent() {
      return percent;
    }

    public String getCause() {
      return cause;
    }

    public @Nullable Counts getCounts() {
      return counts;
    }

    public String getMissingColumns() {
      return missingColumns;
    }
  }

  private enum Stage {
    IMPORTING,
    ANALYSING,
    DONE,
    /** It was read, and nothing of it was stored. */
    NOTHING,
    FAILED
  }

  public void load() {
    sites = overview.headings();
    String key = Forms.parameter("site");
    if (!key.isEmpty()) {
      Forms.load(() -> form.put("site", overview.heading(key).key()));
    } else if (sites.size() == 1) {
      form.put("site", sites.get(0).key());
    }
    show(Forms.parameter("q"), Paging.wanted());
  }

  public void listNewest() {
    show("", 1);
  }

  private void show(String search, int page) {
    SiteHeading site = getSite();
    past = site == null ? null : PastImports.of(list, site.key(), search, page);
  }

  public void receive(FileUploadEvent event) throws IOException {
    UploadedFile file = event.getFile();
    synchronized (uploads) {
      // Files that are dropped together arrive one by one, and are shown together.
      if (!isRunning()) {
        uploads.clear();
      }
    }
    try (InputStream content = file.getInputStream()) {
      Forms.attempt(
          () -> {
            String siteKey = submitted("site");
            ImportOptions options =
                ImportOptionsReader.parse(
                    submitted("zone"),
                    submitted("dateOrder"),
                    submitted("decimalMark"),
                    !submitted("replace_input").isEmpty());
            UUID job =
                board.start(
                    imports
                        .receive(siteKey, file.getFileName(), content, options)
                        .map(imported -> CountsDocument.of(imported).toString()));
            synchronized (uploads) {
              uploads.add(new Upload(siteKey, file.getFileName(), job));
            }
          });
    }
  }

  /** An upload's event comes before the form's values reach this bean. */
  private static String submitted(String field) {
    return Forms.parameter("import:" + field);
  }

  public void undo() {
    Forms.attempt(
        () -> {
          undo.undo(Forms.text(form, "site"), Forms.id("import"));
          uploads.clear();
          show(requireNonNull(past).search(), requireNonNull(past).page());
          Forms.info(texts.get("import.undone"));
        });
  }

  public void poll() {
    getUploads().stream().filter(Upload::isRunning).forEach(this::follow);
    listNewest();
  }

  private void follow(Upload now) {
    JobBoard.Report report = board.report(now.job);
    String result = report.result();
    if (report.cause() != null) {
      now.stage = Stage.FAILED;
      now.cause = report.cause();
    } else if (result == null) {
      now.percent = Math.max(now.percent, report.percent());
    } else if (now.stage == Stage.IMPORTING) {
      Imported imported = CountsDocument.imported(result);
      now.counts = imported.counts();
      now.missingColumns = String.join(", ", imported.missingColumns());
      now.percent = 100;
      if (Outcome.of(imported.counts()) == Outcome.STORED) {
        now.stage = Stage.ANALYSING;
        now.job = board.start(analyses.analysis(now.siteKey).map(done -> "{}"));
      } else {
        now.stage = Stage.NOTHING;
        now.cause = Outcome.cause(imported.counts());
      }
    } else {
      now.stage = Stage.DONE;
    }
  }

  public String heading(Upload upload) {
    return upload.stage == Stage.NOTHING
        ? BUNDLE.text("heading." + Outcome.of(requireNonNull(upload.counts)), upload.fileName)
        : texts.with("import." + upload.stage, upload.fileName);
  }

  public String text(String key) {
    return BUNDLE.text(key);
  }

  public boolean isRunning() {
    return getUploads().stream().anyMatch(Upload::isRunning);
  }

  public @Nullable SiteHeading getSite() {
    return sites.stream()
        .filter(site -> site.key().equals(form.get("site")))
        .findFirst()
        .orElse(null);
  }

  public String getColumns() {
    SiteHeading site = getSite();
    return site == null
        ? ""
        : overview.sensors(site.key()).sensors().stream()
            .map(SiteSummary.SensorLine::column)
            .distinct()
            .limit(MOST_NAMED)
            .collect(Collectors.joining(", "));
  }

  public @Nullable PastImports getPast() {
    return past;
  }

  public long getLargestBytes() {
    return Imports.LARGEST_FILE_BYTES;
  }

  public List<SiteHeading> getSites() {
    return sites;
  }

  public Map<String, String> getForm() {
    return form;
  }

  public List<Upload> getUploads() {
    synchronized (uploads) {
      return List.copyOf(uploads);
    }
  }
}
