package org.sunkeeper.ejb.models;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.ModelVersions;
import org.sunkeeper.persistence.models.Purpose;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.schema.Locks;

/** Every model's versions, as an administrator compares, rolls back and pins them. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class ModelShelf {
  private static final Bundle TEXTS = Bundle.beside(ModelShelf.class);

  @Inject Kinds kinds;
  @Inject Access access;
  @Inject Locks locks;
  @Inject ModelVersions versions;
  @Inject ChangedDays changedDays;

  /** Names a model. The keys are empty for the one that all heaters share. */
  public record Name(String siteKey, String installationKey, String purpose)
      implements Serializable {}

  /** A model, with the version that it has in use, if any. */
  public record Listed(
      Name name, String owner, String subject, long versions, @Nullable ModelCard inUse) {}

  /** A version is usable while it fits the installation as that is now. */
  public record Version(ModelCard card, boolean usable) {}

  /** Newest first. */
  public record History(Name name, String owner, String subject, List<Version> versions) {}

  /** Without those that have nothing to learn. */
  public List<Listed> all() {
    Map<Long, Installation> installations =
        access.sites().stream()
            .flatMap(site -> site.installations().stream())
            .collect(Collectors.toMap(Installation::id, one -> one));
    return versions.counts().stream()
        .filter(
            one -> one.installationId() == null || installations.containsKey(one.installationId()))
        .map(
            one -> {
              Installation owner = installations.get(one.installationId());
              return new Listed(
                  nameOf(owner, one.purpose()),
                  ownerName(owner),
                  subjectOf(owner, one.purpose()),
                  one.versions(),
                  versions.inUse(owner, one.purpose()).map(ModelCard::of).orElse(null));
            })
        .sorted(Comparator.comparing(Listed::owner, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  public History history(String siteKey, String key, String purposeName) {
    Purpose purpose = purpose(purposeName);
    Installation owner = owner(siteKey, key, purpose);
    List<ModelVersion> all = versions.all(owner, purpose);
    return new History(
        nameOf(owner, purpose),
        ownerName(owner),
        subjectOf(owner, purpose),
        all.stream()
            .sorted(Comparator.comparing(ModelVersion::number).reversed())
            .map(version -> new Version(ModelCard.of(version), fits(version, all, purpose)))
            .toList());
  }

  public ModelCard inUse(String siteKey, String key, String purposeName) {
    Purpose purpose = purpose(purposeName);
    return versions
        .inUse(owner(siteKey, key, purpose), purpose)
        .map(ModelCard::of)
        .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.version"), purposeName));
  }

  /** Puts a version to use. While it is pinned, no training replaces it. */
  @Audited("audit.chosen")
  public ModelCard use(
      String siteKey, String key, String purposeName, Request<ModelChoice> request) {
    Purpose purpose = purpose(purposeName);
    Installation owner = owner(siteKey, key, purpose);
    if (owner == null) {
      locks.heaterModel();
    } else {
      locks.findingsOf(owner.site().id());
    }
    ModelChoice choice = request.get();
    int number = choice.version();
    List<ModelVersion> all = versions.all(owner, purpose);
    ModelVersion version =
        all.stream()
            .filter(one -> one.number() == number)
            .findFirst()
            .orElseThrow(
                () -> Refusal.notFound(TEXTS.text("noun.version"), Integer.toString(number)));
    if (!fits(version, all, purpose)) {
      throw Refusal.because(Refusal.Reason.CONFLICT, TEXTS.text("refusal.unfit"));
    }
    if (!version.inUse()) {
      versions.use(version);
      version.markRequested();
      if (owner != null) {
        changedDays.mark(owner.site(), Days.ALL);
      }
    }
    version.pin(choice.pinned());
    return ModelCard.of(version);
  }

  /**
   * The newest version was made for the installation as it is. The heaters' all take the same
   * figures.
   */
  private static boolean fits(ModelVersion version, List<ModelVersion> all, Purpose purpose) {
    return purpose == Purpose.HEATERS
        || version.configuration().equals(all.get(all.size() - 1).configuration());
  }

  private @Nullable Installation owner(String siteKey, String key, Purpose purpose) {
    return purpose == Purpose.HEATERS ? null : access.installation(siteKey, key);
  }

  private static Purpose purpose(String name) {
    return Fields.of(JSON.createObjectBuilder().add("purpose", name).build())
        .choice("purpose", Purpose.class);
  }

  private static Name nameOf(@Nullable Installation owner, Purpose purpose) {
    return owner == null
        ? new Name("", "", purpose.name())
        : new Name(owner.site().key(), owner.key(), purpose.name());
  }

  private static String ownerName(@Nullable Installation owner) {
    return owner == null
        ? TEXTS.text("owner.allHeaters")
        : owner.site().name() + ", " + owner.name();
  }

  /** What the model is about. */
  private String subjectOf(@Nullable Installation owner, Purpose purpose) {
    return owner != null && purpose == Purpose.MAIN
        ? kinds.of(owner).description().name()
        : TEXTS.text("purpose." + purpose);
  }
}
