package org.sunkeeper.analytics.text;

import org.sunkeeper.analytics.Internal;

/** A user's text, short and printable enough to stand in a message. */
@Internal
public final class Quote {
  private static final int LONGEST = 60;

  private Quote() {}

  public static String of(String text) {
    String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    return '"' + shown.replaceAll("[\\p{Cc}\\p{Cs}]", " ") + '"';
  }
}
