package org.sunkeeper.web.models;

import static java.util.Objects.requireNonNull;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.sunkeeper.ejb.heater.Catalogue;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.ejb.models.ModelChoice;
import org.sunkeeper.ejb.models.ModelShelf;
import org.sunkeeper.ejb.washes.WashDetectors;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.jobs.JobWatch;

/** One model's versions, with two of them side by side. */
@Named
@ViewScoped
public class ModelPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject ModelShelf shelf;
  @Inject Analyses analyses;
  @Inject WashDetectors washes;
  @Inject Catalogue catalogue;
  @Inject JobWatch watch;

  private ModelShelf.@Nullable History history;
  private List<VersionSheet> versions = List.of();
  private List<VersionSheet> compared = List.of();

  public void load() {
    Forms.load(
        () -> {
          history =
              shelf.history(
                  Forms.parameter("site"),
                  Forms.parameter("installation"),
                  Forms.parameter("purpose"));
          versions =
              history.versions().stream()
                  .map(version -> new VersionSheet(version.card(), version.usable()))
                  .toList();
          compared =
              VersionSheet.onOneScale(
                  Stream.concat(
                          versions.stream().filter(VersionSheet::inUse),
                          versions.stream()
                              .filter(
                                  version ->
                                      Forms.parameter("compare").equals("" + version.number())))
                      .distinct()
                      .toList());
        });
  }

  public void retrain() {
    ModelShelf.Name name = requireNonNull(history).name();
    Forms.attempt(
        () ->
            watch.start(
                switch (name.purpose()) {
                  case "HEATERS" -> catalogue.training();
                  case "WASHES" -> washes.training(name.siteKey(), name.installationKey());
                  default ->
                      analyses.training(
                          name.siteKey(), name.installationKey(), Request.of(TimeSpan.Bounds.NONE));
                },
                getLink()));
  }

  public void use(int version, boolean pinned) {
    ModelShelf.Name name = requireNonNull(history).name();
    Forms.attempt(
        () -> {
          shelf.use(
              name.siteKey(),
              name.installationKey(),
              name.purpose(),
              Request.of(
                  JSON.createObjectBuilder().add("version", version).add("pinned", pinned).build(),
                  ModelChoice::read));
          Faces.redirect(getLink());
        });
  }

  public String getLink() {
    return ModelsPage.linkTo(requireNonNull(history).name());
  }

  public ModelShelf.@Nullable History getHistory() {
    return history;
  }

  public List<VersionSheet> getVersions() {
    return versions;
  }

  public List<VersionSheet> getCompared() {
    return compared;
  }
}
