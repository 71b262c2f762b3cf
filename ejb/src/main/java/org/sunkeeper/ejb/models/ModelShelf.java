package org.sunkeeper.ejb.models;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.plant.Sentences;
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
  @Inject Access access;
  @Inject Locks locks;
  @Inject ModelVersions versions;
  @Inject ChangedDays changedDays;

  /** Names a model. The keys are empty for the one that all heaters share. */
  public record Name(String siteKey, String installationKey, String purpose)
      implements Serializable {}

  /** A model, with the version that it has in use, if any. */
  public record Listed(
      Name name, String owner, String type, long versions, @Nullable JsonObject inUse) {}

  /** A version is usable while it fits the installation as that is now. */
  public record Version(JsonObject document, boolean usable) {}

  /** Newest first. */
  public record History(Name name, String owner, String type, List<Version> versions) {}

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
                  typeOf(owner, one.purpose()),
                  one.versions(),
                  versions.inUse(owner, one.purpose()).map(ModelDocument::of).orElse(null));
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
        typeOf(owner, purpose),
        all.stream()
            .sorted(Comparator.comparing(ModelVersion::number).reversed())
            .map(version -> new Version(ModelDocument.of(version), fits(version, all, purpose)))
            .toList());
  }

  /** Puts a version to use. While it is pinned, no training replaces it. */
  @Audited("Chose a model version")
  public JsonObject use(String siteKey, String key, String purposeName, JsonValue document) {
    Purpose purpose = purpose(purposeName);
    Installation owner = owner(siteKey, key, purpose);
    if (owner == null) {
      locks.heaterModel();
    } else {
      locks.findingsOf(owner.site().id());
    }
    Fields fields = Fields.of(document);
    int number = fields.wholeNumber("version", 1, Integer.MAX_VALUE);
    List<ModelVersion> all = versions.all(owner, purpose);
    ModelVersion version =
        all.stream()
            .filter(one -> one.number() == number)
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("version", Integer.toString(number)));
    if (!fits(version, all, purpose)) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT,
          "This version was made for another nameplate, place or sensors, and no longer fits.");
    }
    if (!version.inUse()) {
      versions.use(version);
      version.markRequested();
      if (owner != null) {
        changedDays.mark(owner.site(), Days.ALL);
      }
    }
    version.pin(fields.has("pinned") && fields.flag("pinned"));
    return ModelDocument.of(version);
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
        ? Sentences.of("model.allHeaters")
        : owner.site().name() + ", " + owner.name();
  }

  private static String typeOf(@Nullable Installation owner, Purpose purpose) {
    return owner != null && purpose == Purpose.MAIN ? owner.type() : purpose.name();
  }
}
