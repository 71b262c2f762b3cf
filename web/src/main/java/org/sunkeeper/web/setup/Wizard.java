package org.sunkeeper.web.setup;

import static java.util.Objects.requireNonNull;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.PreDestroy;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primefaces.event.FileUploadEvent;
import org.sunkeeper.analytics.formats.Spool;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.intake.Imports;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.ejb.plant.SiteDocuments;
import org.sunkeeper.ejb.plant.SiteRegister;
import org.sunkeeper.ejb.plant.SiteSpec;
import org.sunkeeper.ejb.setup.Setup;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.jobs.JobWatch;
import org.sunkeeper.web.plant.KindForms;
import org.sunkeeper.web.plant.SiteEditor;

/**
 * Leads from nothing to a site with its first file imported. It stores nothing until its last step.
 */
@Named
@ViewScoped
public class Wizard implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Bundle TEXTS = Bundle.beside(Wizard.class);
  private static final int FILE_STEP = 3;
  private static final int COLUMNS_STEP = 4;

  @Inject SiteEditor editor;
  @Inject Setup setup;
  @Inject SiteRegister register;
  @Inject SiteDocuments documents;
  @Inject KindForms kinds;
  @Inject Imports imports;
  @Inject Analyses analyses;
  @Inject JobWatch watch;
  @Inject Texts texts;

  private int step = 1;
  private String proposedZone = "";
  private final Map<String, String> kind = new HashMap<>();

  /** What was typed for each kind that was chosen, by its type. */
  private final Map<String, Map<String, String>> typed = new HashMap<>();

  private transient @Nullable Spool file;
  private String fileName = "";
  private @Nullable ColumnChoices columns;

  /** The type that the columns were proposed for. */
  private String proposedFor = "";

  private transient Setup.@Nullable Extent extent;
  private transient @Nullable CheckStep check;
  private String question = "";
  private String registered = "";

  public void chooseKind() {
    editor.getInstallations().forEach(form -> typed.put(Forms.text(form, "type"), form));
    kind.put("type", getChosen().type());
    editor.beginWith(getChosen());
    editor.getInstallations().get(0).putAll(typed.getOrDefault(getChosen().type(), Map.of()));
  }

  public KindDescription getChosen() {
    return kinds.offeredOrUsual(Forms.text(kind, "type"));
  }

  public void next() {
    Forms.attempt(
        () -> {
          switch (step) {
            case 1 -> checkSite();
            case 2 -> setup.check(documents.request(without("sensors").build()));
            case FILE_STEP -> returnToColumns();
            default -> {
              if (!tryOut()) {
                return;
              }
            }
          }
          step++;
        });
  }

  /** Proposes the zone once the place is known, unless one was typed. */
  private void checkSite() {
    Map<String, String> site = editor.getSite();
    boolean zoneIsOpen =
        Forms.text(site, "zone").isBlank() || proposedZone.equals(site.get("zone"));
    JsonObjectBuilder document = without("installations", "sensors");
    setup.check(documents.request((zoneIsOpen ? document.add("zone", "UTC") : document).build()));
    if (zoneIsOpen) {
      proposedZone = setup.zoneAt(SiteDocuments.place(Fields.of(editor.document()))).getId();
      site.put("zone", proposedZone);
    }
  }

  private JsonObjectBuilder without(String... laterSteps) {
    JsonObjectBuilder document = JSON.createObjectBuilder(editor.document());
    Arrays.stream(laterSteps).forEach(document::remove);
    return document;
  }

  public void back() {
    step = Math.max(1, step - 1);
  }

  /** A file that is refused leaves the earlier one in place. */
  public void receive(FileUploadEvent event) throws IOException {
    try (InputStream content = event.getFile().getInputStream()) {
      Forms.attempt(
          () -> {
            Spool kept = setup.keep(content);
            try {
              propose(kept);
            } catch (RuntimeException refused) {
              kept.close();
              throw refused;
            }
            discard();
            file = kept;
            fileName = event.getFile().getFileName();
            editor.getSite().keySet().removeAll(Set.of("dateOrder", "decimalMark"));
            step = COLUMNS_STEP;
            read();
          });
    }
  }

  private void propose(Spool kept) {
    columns = new ColumnChoices(setup.propose(documents.request(without("sensors").build()), kept));
    proposedFor = getChosen().type();
  }

  private void returnToColumns() {
    if (!proposedFor.equals(getChosen().type())) {
      propose(requireNonNull(file));
    }
    read();
  }

  public void choose(ColumnChoice choice) {
    choice.proposeUnit();
    read();
  }

  /** Reads the file as its columns are chosen, or sets the question that stands in the way. */
  public void read() {
    extent = null;
    editor.getSensors().clear();
    editor.getSensors().addAll(requireNonNull(columns).sensors(installationKey()));
    question = editor.getSensors().isEmpty() ? texts.get("wizard.chooseOne") : "";
    try {
      if (question.isEmpty()) {
        extent = setup.extent(documents.request(firstAlone()), requireNonNull(file)).orElse(null);
      }
    } catch (Refusal refusal) {
      question = refusal.detail();
    }
  }

  /** Whether the columns leave nothing open, so that there is a check to show. */
  private boolean tryOut() {
    ColumnChoices chosen = requireNonNull(columns);
    read();
    if (chosen.getGuesses() > 0) {
      Forms.error(TEXTS.text("columns.confirmFirst"));
    }
    if (!question.isEmpty() || chosen.getGuesses() > 0) {
      return false;
    }
    check =
        CheckStep.of(
            setup.tryOut(documents.request(firstAlone()), requireNonNull(file)),
            chosen,
            editor.getSite(),
            editor.getInstallations().get(0),
            texts);
    return true;
  }

  public void mend(CheckStep.Finding finding) {
    finding.mend().run();
    Forms.attempt(() -> step = tryOut() ? step : COLUMNS_STEP);
  }

  /** If the import fails, the site stays, and pressing again sends the file again. */
  public void finish() throws IOException {
    try (InputStream content = Files.newInputStream(requireNonNull(file).file())) {
      Forms.attempt(
          () -> {
            Request<SiteSpec> site =
                documents.request(editor.document(installations(), editor.getSensors()));
            registered =
                (registered.isEmpty()
                        ? register.create(editor.newKey(), site)
                        : register.put(registered, site))
                    .key();
            watch.start(
                imports
                    .receive(registered, fileName, content, ImportOptions.NONE)
                    .then(analyses.analysis(registered)),
                installations().size() > 1
                    ? "/site?site=" + registered
                    : getChosen().page()
                        + "?site="
                        + registered
                        + "&installation="
                        + installationKey());
          });
    }
  }

  @PreDestroy
  void discard() {
    if (file != null) {
      file.close();
      file = null;
    }
    step = Math.min(step, FILE_STEP);
  }

  private List<Map<String, String>> installations() {
    return requireNonNull(columns).installations(editor.getInstallations().get(0));
  }

  /** A plant's first inverter stands for all of them in the checks. */
  private JsonObject firstAlone() {
    Map<String, String> first = installations().get(0);
    return editor.document(
        List.of(first),
        editor.getSensors().stream()
            .filter(
                sensor ->
                    Forms.text(sensor, "installation").isEmpty()
                        || Forms.text(sensor, "installation").equals(first.get("key")))
            .toList());
  }

  private String installationKey() {
    return Forms.text(editor.getInstallations().get(0), "key");
  }

  public int getStep() {
    return step;
  }

  public Map<String, String> getKind() {
    return kind;
  }

  public String getFileName() {
    return fileName;
  }

  public @Nullable ColumnChoices getColumns() {
    return columns;
  }

  public boolean isFileKept() {
    return file != null;
  }

  public Setup.@Nullable Extent getExtent() {
    return extent;
  }

  public @Nullable CheckStep getCheck() {
    return check;
  }

  public String getQuestion() {
    return question;
  }

  public long getLargestBytes() {
    return Imports.LARGEST_FILE_BYTES;
  }
}
