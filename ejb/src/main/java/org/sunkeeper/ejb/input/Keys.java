package org.sunkeeper.ejb.input;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Makes keys for things that people only give a name. */
public final class Keys {
  private static final int LONGEST_STEM = 40;

  private Keys() {}

  /** The name's letters and digits, or the fallback if it has no Latin ones. */
  public static String from(String name, String fallback) {
    String letters = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    String slug =
        letters.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    return slug.isEmpty() ? fallback : slug.substring(0, Math.min(LONGEST_STEM, slug.length()));
  }

  /** The stem, with a number if that is taken. */
  public static String unused(String stem, Predicate<String> taken) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> number == 1 ? stem : stem + "-" + number)
        .filter(taken.negate())
        .findFirst()
        .orElseThrow();
  }
}
