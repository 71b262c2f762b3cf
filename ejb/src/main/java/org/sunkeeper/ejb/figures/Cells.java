package org.sunkeeper.ejb.figures;

import java.util.regex.Pattern;

/** Text for a spreadsheet. */
public final class Cells {
  /** A spreadsheet runs a cell that begins so. */
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@]");

  private Cells() {}

  public static String text(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
