package org.sunkeeper.web.models;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.alarms.FalseAlarms;
import org.sunkeeper.ejb.models.ModelShelf;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Paging;

@Named
@RequestScoped
public class ModelsPage {
  private static final int PAGE = 30;

  @Inject ModelShelf shelf;
  @Inject FalseAlarms falseAlarms;

  private List<ModelShelf.Listed> all = List.of();
  private FalseAlarms.Tally tally = new FalseAlarms.Tally(new FalseAlarms.Count(0, 0), Map.of());

  @PostConstruct
  void load() {
    tally = falseAlarms.tally();
    String wanted = Forms.parameter("q").strip().toLowerCase(Locale.ROOT);
    all =
        shelf.all().stream()
            .filter(model -> model.owner().toLowerCase(Locale.ROOT).contains(wanted))
            .toList();
  }

  public Paging getPaging() {
    return Paging.of(all, PAGE);
  }

  public List<ModelShelf.Listed> getModels() {
    return getPaging().cut(all, PAGE);
  }

  public @Nullable VersionSheet sheet(ModelShelf.Listed model) {
    return model.inUse() == null ? null : new VersionSheet(model.inUse(), true);
  }

  public FalseAlarms.Count getWithdrawn() {
    return tally.total();
  }

  /** Null but for the main model of an array that has been judged. */
  public FalseAlarms.@Nullable Count withdrawnOf(ModelShelf.Name name) {
    return name.purpose().equals("MAIN")
        ? tally.arrays().getOrDefault(name.siteKey(), Map.of()).get(name.installationKey())
        : null;
  }

  public String link(ModelShelf.Name name) {
    return linkTo(name);
  }

  static String linkTo(ModelShelf.Name name) {
    return "/admin/model?site=%s&installation=%s&purpose=%s"
        .formatted(name.siteKey(), name.installationKey(), name.purpose());
  }
}
