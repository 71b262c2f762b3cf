package org.sunkeeper.web.heater;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.primefaces.event.FileUploadEvent;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.heater.EstimatedSheet;
import org.sunkeeper.ejb.heater.HeaterDesign;
import org.sunkeeper.ejb.heater.HeaterEstimates;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.frame.Forms;

/** Estimates one heater from a form, or many from a sheet. */
@Named
@ViewScoped
public class EstimatePage implements Serializable {
  private static final Bundle TEXTS = Bundle.beside(EstimatePage.class);
  private static final long serialVersionUID = 1L;

  @Inject HeaterEstimates estimates;

  private final Map<String, String> form = new HashMap<>();
  private transient HeaterEstimates.@Nullable Answer answer;
  private transient List<HeaterEstimates.Change> changes = List.of();
  private @Nullable EstimatedSheet sheet;

  /** The address may bring a heater's figures along. */
  public void load() {
    Figure.ROOF.forEach(figure -> form.put(figure.field(), Forms.parameter(figure.field())));
    if (form.values().stream().noneMatch(String::isEmpty)) {
      estimate();
    }
  }

  public void estimate() {
    answer = null;
    Request<HeaterDesign> design =
        Request.of(Forms.toJson(form, HeaterWords.NUMBERS).build(), HeaterDesign::read);
    Forms.attempt(
        () -> {
          changes = estimates.changes(design);
          answer = estimates.estimate(design);
        });
  }

  public void take(HeaterEstimates.Change change) {
    form.put(change.figure().field(), Forms.plain(change.value()));
    estimate();
  }

  public void receive(FileUploadEvent event) throws IOException {
    sheet = null;
    try (InputStream content = event.getFile().getInputStream()) {
      Forms.attempt(() -> sheet = estimates.estimateAll(content));
    }
  }

  public void download() throws IOException {
    if (sheet != null) {
      Faces.sendFile(sheet.csv(), "heater-estimates.csv", true);
    }
  }

  public void downloadTemplate() throws IOException {
    String titles =
        Figure.ROOF.stream()
            .map(Figure::title)
            .collect(Collectors.joining(",", "\uFEFFName,", "\r\n"));
    Faces.sendFile(
        (titles + TEXTS.text("template.example") + ",1800,20,75,160,2.5,45,53\r\n").getBytes(UTF_8),
        "heaters.csv",
        true);
  }

  public long getLargestBytes() {
    return HeaterEstimates.LARGEST_SHEET_BYTES;
  }

  public Map<String, String> getForm() {
    return form;
  }

  public HeaterEstimates.@Nullable Answer getAnswer() {
    return answer;
  }

  public List<HeaterEstimates.Change> getChanges() {
    return changes;
  }

  public @Nullable EstimatedSheet getSheet() {
    return sheet;
  }
}
