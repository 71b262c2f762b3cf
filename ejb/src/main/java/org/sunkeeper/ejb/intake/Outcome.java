package org.sunkeeper.ejb.intake;

import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.persistence.intake.FileImport;

/** What a file came to. Only one that added or replaced a reading is done. */
public enum Outcome {
  STORED,
  /** Every reading in it was there already. */
  DUPLICATES,
  /** It was read, and had no reading that could be stored. */
  NOTHING_STORED,
  /** The watched folder could not read it. */
  REFUSED,
  UNDONE;

  private static final Bundle TEXTS = Bundle.beside(Outcome.class);

  public static Outcome of(Counts counts) {
    if (counts.stored() > 0) {
      return STORED;
    }
    return counts.duplicates() > 0 && counts.conflicts() + counts.rejected() == 0
        ? DUPLICATES
        : NOTHING_STORED;
  }

  static Outcome of(FileImport file) {
    if (file.refused()) {
      return REFUSED;
    }
    return file.undoneBy() != null ? UNDONE : of(file.counts());
  }

  /** Why nothing was stored, or empty if something was. */
  public static String cause(Counts counts) {
    if (of(counts) == STORED) {
      return "";
    }
    if (of(counts) == DUPLICATES) {
      return TEXTS.text("nothing.duplicates", counts.duplicates());
    }
    if (counts.conflicts() + counts.rejected() == 0) {
      return TEXTS.text("nothing.empty");
    }
    return TEXTS.text("nothing.counts", counts.rejected(), counts.conflicts(), counts.duplicates())
        + counts.problems().stream()
            .findFirst()
            .map(first -> " " + TEXTS.text("nothing.problem", first.line(), first.message()))
            .orElse("");
  }
}
