package org.sunkeeper.analytics.readings;

import java.io.Serializable;
import java.util.List;

/** What became of the readings in a file or a post. */
public record Counts(
    long stored, long duplicates, long conflicts, long rejected, List<Problem> problems)
    implements Serializable {

  /** The line is that of the file, or the place in a posted list, counted from 1. */
  public record Problem(int line, String message) implements Serializable {}
}
