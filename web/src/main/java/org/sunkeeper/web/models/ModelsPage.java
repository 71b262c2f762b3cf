package org.sunkeeper.web.models;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.models.ModelShelf;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Paging;

@Named
@RequestScoped
public class ModelsPage {
  private static final int PAGE = 30;

  @Inject ModelShelf shelf;

  private List<ModelShelf.Listed> all = List.of();

  @PostConstruct
  void load() {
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

  public String link(ModelShelf.Name name) {
    return linkTo(name);
  }

  static String linkTo(ModelShelf.Name name) {
    return "/admin/model?site=%s&installation=%s&purpose=%s"
        .formatted(name.siteKey(), name.installationKey(), name.purpose());
  }
}
