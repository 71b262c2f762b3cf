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

  @SuppressWarnings("unused") // Queries read it.
  private boolean replacing;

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

  public void finish(Counts counts) {
    undoable = counts.stored() > 0;
    stored = counts.stored();
    duplicates = counts.duplicates();
    conflicts = counts.conflicts();
    rejected = counts.rejected();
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
