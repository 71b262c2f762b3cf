package org.sunkeeper.ejb.input;

import java.util.Arrays;
import java.util.List;

/** What someone has typed into a search field. */
public final class SearchWords {
  private static final int MOST = 6;

  private SearchWords() {}

  public static List<String> of(String typed) {
    return Arrays.stream(typed.split("[\\s\\p{Cntrl}]+"))
        .filter(word -> !word.isEmpty())
        .limit(MOST)
        .toList();
  }
}
