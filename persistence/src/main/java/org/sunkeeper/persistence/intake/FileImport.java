package org.sunkeeper.persistence.intake;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.Change;

/** Who sent which file, and what became of its readings. */
@Entity
public class FileImport {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @ManyToOne(optional = false)
  private Site site;

  private String fileName;
  private String sentBy;
  private Instant sentAt;
  private long stored;
  private long duplicates;
  private long conflicts;
  private long rejected;

  private boolean replacing;
  private boolean refused;
  private String cause = "";

  @SuppressWarnings("unused") // Queries read it.
  private boolean repeatsKnown = true;

  private boolean undoable;
  private @Nullable String undoneBy;

  protected FileImport() {}

  public FileImport(Site site, String fileName, String sentBy, Instant sentAt, boolean replacing) {
    this.site = site;
    this.fileName = fileName;
    this.sentBy = sentBy;
    this.sentAt = sentAt;
    this.replacing = replacing;
  }

  /** The cause is for a file of which nothing was stored, and may be empty. */
  public void finish(Counts counts, String newCause) {
    cause = newCause;
    undoable = counts.stored() > 0;
    stored = counts.stored();
    duplicates = counts.duplicates();
    conflicts = counts.conflicts();
    rejected = counts.rejected();
  }

  /** Nothing of the file was read. */
  public void refuse(String newCause) {
    refused = true;
    cause = newCause;
  }

  /** An earlier import was undone, so that one of this one's changes has become another. */
  public void inherit(Change before, Change now) {
    stored += now.stored() - before.stored();
    duplicates = Math.max(0, duplicates + now.duplicates() - before.duplicates());
    conflicts = Math.max(0, conflicts + now.conflicts() - before.conflicts());
    undoable |= now.stored() > 0;
  }

  public boolean replacing() {
    return replacing;
  }

  public boolean refused() {
    return refused;
  }

  public String cause() {
    return cause;
  }

  public void markUndone(String by) {
    undoable = false;
    undoneBy = by;
  }

  public boolean undoable() {
    return undoable;
  }

  public @Nullable String undoneBy() {
    return undoneBy;
  }

  public long id() {
    return id;
  }

  public Site site() {
    return site;
  }

  public String fileName() {
    return fileName;
  }

  public String sentBy() {
    return sentBy;
  }

  public Instant sentAt() {
    return sentAt;
  }

  public Counts counts() {
    return new Counts(stored, duplicates, conflicts, rejected, List.of());
  }
}
