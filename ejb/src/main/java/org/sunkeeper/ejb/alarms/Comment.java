package org.sunkeeper.ejb.alarms;

import org.sunkeeper.ejb.input.Fields;

/** What a person adds to an alarm's history. */
public record Comment(String text) {
  private static final int LONGEST = 2000;

  public static Comment read(Fields fields) {
    return new Comment(fields.longText("text", LONGEST).strip());
  }
}
