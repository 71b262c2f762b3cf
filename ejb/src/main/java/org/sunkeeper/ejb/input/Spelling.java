package org.sunkeeper.ejb.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that someone may have meant. */
final class Spelling {
  private static final int SHORTEST_STEM = 4;

  private Spelling() {}

  /**
   * One that differs only in letter case, in marks between words, or in an ending such as a unit.
   */
  static Optional<String> nearest(String written, Collection<String> names) {
    String stem = letters(written);
    return names.stream()
        .filter(
            name -> {
              String letters = letters(name);
              return letters.equals(stem)
                  || (Math.min(letters.length(), stem.length()) >= SHORTEST_STEM
                      && (letters.startsWith(stem) || stem.startsWith(letters)));
            })
        .min(Comparator.comparing(name -> Math.abs(letters(name).length() - stem.length())));
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
