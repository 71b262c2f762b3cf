package org.sunkeeper.web.heater;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primefaces.event.FileUploadEvent;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.heater.Catalogue;
import org.sunkeeper.ejb.heater.HeaterCorrection;
import org.sunkeeper.ejb.heater.HeaterEstimates;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

@Named
@ViewScoped
public class CataloguePage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int PAGE_ROWS = 20;

  @Inject Catalogue catalogue;
  @Inject Texts texts;

  private List<Map<String, String>> all = List.of();
  private transient Catalogue.@Nullable State state;
  private final Map<String, String> search = new HashMap<>();
  private int page;
  private Map<String, String> form = new HashMap<>();
  private @Nullable Counts counts;

  public void load() {
    all = catalogue.all().stream().map(HeaterRoutes::document).map(Forms::fromJson).toList();
    poll();
    turn(0);
  }

  public void poll() {
    state = catalogue.state();
  }

  public void receive(FileUploadEvent event) throws IOException {
    counts = null;
    try (InputStream content = event.getFile().getInputStream()) {
      Forms.attempt(() -> counts = catalogue.add(content));
    }
    load();
  }

  public void edit(Map<String, String> row) {
    form = new HashMap<>(row);
  }

  public void cancel() {
    form = new HashMap<>();
  }

  public void save() {
    change(
        () ->
            catalogue.correct(
                Long.parseLong(Forms.text(form, "id")),
                Request.of(
                    Forms.toJson(form, HeaterWords.NUMBERS).build(), HeaterCorrection::read)),
        "catalogue.saved");
  }

  public void remove() {
    change(() -> catalogue.remove(Long.parseLong(Forms.text(form, "id"))), "catalogue.removed");
  }

  public void removeAll() {
    change(catalogue::removeAll, "catalogue.emptied");
  }

  private void change(Runnable action, String doneKey) {
    Forms.attempt(
        () -> {
          action.run();
          cancel();
          counts = null;
          Forms.info(texts.get(doneKey));
        });
    load();
  }

  public void turn(int pages) {
    page = Math.max(0, Math.min(getPages() - 1, page + pages));
  }

  /** By a part of the name, or by the number. */
  private List<Map<String, String>> found() {
    String text = Forms.text(search, "text").strip().toLowerCase(Locale.ROOT);
    return all.stream()
        .filter(
            row ->
                Forms.text(row, "name").toLowerCase(Locale.ROOT).contains(text)
                    || text.equals(row.get("id")))
        .toList();
  }

  public List<Map<String, String>> getRows() {
    return found().stream().skip((long) page * PAGE_ROWS).limit(PAGE_ROWS).toList();
  }

  public int getPage() {
    return page + 1;
  }

  public int getPages() {
    return Math.max(1, (found().size() + PAGE_ROWS - 1) / PAGE_ROWS);
  }

  public int getSize() {
    return all.size();
  }

  public Catalogue.@Nullable State getState() {
    return state;
  }

  public Map<String, String> getSearch() {
    return search;
  }

  public Map<String, String> getForm() {
    return form;
  }

  public @Nullable Counts getCounts() {
    return counts;
  }

  public long getLargestBytes() {
    return HeaterEstimates.LARGEST_SHEET_BYTES;
  }
}
