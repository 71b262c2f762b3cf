package org.sunkeeper.web.setup;

import static java.util.Objects.requireNonNull;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.PreDestroy;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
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
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.ejb.intake.Imports;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.ejb.plant.SiteDocuments;
import org.sunkeeper.ejb.plant.SiteRegister;
import org.sunkeeper.ejb.plant.SiteSpec;
import org.sunkeeper.ejb.setup.Concern;
import org.sunkeeper.ejb.setup.Setup;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.jobs.JobWatch;
import org.sunkeeper.web.plant.KindForms;
import org.sunkeeper.web.plant.SiteEditor;
import org.sunkeeper.web.readings.ReadingsChart;

/**
 * Leads from nothing to a site with its first file imported. It stores nothing until its last step.
 */
@Named
@ViewScoped
public class Wizard implements Serializable {
  private static final long serialVersionUID = 1L;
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
  private transient @Nullable Spool file;
  private String fileName = "";
  private @Nullable ColumnChoices columns;
  private transient Setup.@Nullable Trial trial;
  private String question = "";
  private String registered = "";

  public void chooseKind() {
    kind.put("type", getChosen().type());
    editor.beginWith(getChosen());
  }

  public KindDescription getChosen() {
    return kinds.offeredOrUsual(Forms.text(kind, "type"));
  }

  /** Proposes the zone once the place is known, unless one was typed. */
  private void proposeZone() {
    Map<String, String> site = editor.getSite();
    if (Forms.text(site, "zone").isBlank() || proposedZone.equals(site.get("zone"))) {
      proposedZone =
          setup
              .zoneAt(
                  SiteDocuments.place(
                      Fields.of(Forms.toJson(site, Set.of("latitude", "longitude")).build())))
              .getId();
      site.put("zone", proposedZone);
    }
  }

  public void next() {
    Forms.attempt(
        () -> {
          if (step == 1) {
            proposeZone();
            checkWithout("installations", "sensors");
          } else if (step == 2) {
            checkWithout("sensors");
          } else if (step == COLUMNS_STEP && !tryOut()) {
            return;
          }
          step++;
        });
  }

  private void checkWithout(String... laterSteps) {
    JsonObjectBuilder document = JSON.createObjectBuilder(editor.document());
    Arrays.stream(laterSteps).forEach(document::remove);
    setup.check(documents.request(document.build()));
  }

  public void back() {
    step = Math.max(1, step - 1);
  }

  public void receive(FileUploadEvent event) throws IOException {
    discard();
    try (InputStream content = event.getFile().getInputStream()) {
      Forms.attempt(
          () -> {
            Spool kept = setup.keep(content);
            file = kept;
            fileName = event.getFile().getFileName();
            columns = new ColumnChoices(setup.propose(kept));
            editor.getSite().keySet().removeAll(Set.of("dateOrder", "decimalMark"));
            step = COLUMNS_STEP;
            tryOut();
          });
    }
  }

  /** Whether the file can be read as its columns are chosen. If not, it sets the question. */
  public boolean tryOut() {
    trial = null;
    editor.getSensors().clear();
    editor.getSensors().addAll(requireNonNull(columns).sensors(installationKey()).values());
    question = editor.getSensors().isEmpty() ? texts.get("wizard.chooseOne") : "";
    try {
      trial =
          question.isEmpty()
              ? setup.tryOut(documents.request(editor.document()), requireNonNull(file))
              : null;
    } catch (Refusal refusal) {
      question = refusal.detail();
    }
    return trial != null;
  }

  public void mend(Concern concern) {
    switch (concern.kind()) {
      case WRONG_ZONE, NO_SUMMER_TIME -> editor.getSite().put("zone", concern.mend());
      case WRONG_UNIT -> requireNonNull(columns).setUnit(concern.subject(), concern.mend());
      case WRONG_AZIMUTH -> editor.getInstallations().get(0).put("azimuth", concern.mend());
      case NAMEPLATE, NO_READINGS -> {}
    }
    step = tryOut() ? step : COLUMNS_STEP;
  }

  /** If the import fails, the site stays, and pressing again sends the file again. */
  public void finish() throws IOException {
    try (InputStream content = Files.newInputStream(requireNonNull(file).file())) {
      Forms.attempt(
          () -> {
            Request<SiteSpec> site = documents.request(editor.document());
            registered =
                (registered.isEmpty()
                        ? register.create(editor.newKey(), site)
                        : register.put(registered, site))
                    .key();
            watch.start(
                imports
                    .receive(registered, fileName, content, ImportOptions.NONE)
                    .then(analyses.analysis(registered)),
                getChosen().page() + "?site=" + registered + "&installation=" + installationKey());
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

  private String installationKey() {
    return Forms.text(editor.getInstallations().get(0), "key");
  }

  public String describe(Concern concern) {
    String column =
        editor.getSensors().stream()
            .filter(sensor -> concern.subject().equals(sensor.get("key")))
            .map(
                sensor ->
                    Forms.text(sensor, "column")
                        + (Forms.text(sensor, "device").isEmpty()
                            ? ""
                            : " (" + sensor.get("device") + ")"))
            .findFirst()
            .orElse("");
    return texts.get(
        "concern." + concern.kind(),
        column,
        texts.unit(concern.mend()),
        Math.abs(concern.figure()),
        concern.figure() < 0 ? 0 : 1);
  }

  public String getChart() {
    Setup.Trial shown = requireNonNull(trial);
    return ReadingsChart.of(
        shown.day(),
        List.of(),
        Forms.text(getPlotted(), "unit"),
        Times.zone("zone", Forms.text(editor.getSite(), "zone")),
        texts);
  }

  public Map<String, String> getPlotted() {
    return editor.getSensors().stream()
        .filter(sensor -> requireNonNull(trial).plottedKey().equals(sensor.get("key")))
        .findFirst()
        .orElse(Map.of());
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

  public Setup.@Nullable Trial getTrial() {
    return trial;
  }

  public String getQuestion() {
    return question;
  }

  public long getLargestBytes() {
    return Imports.LARGEST_FILE_BYTES;
  }
}
