package org.sunkeeper.ejb.input;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.sunkeeper.analytics.Internal;

/** Makes keys for things that people only give a name. */
public final class Keys {
  private static final int LONGEST_STEM = 40;
  private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\p{L}&&\\P{IsLatin}]");

  private Keys() {}

  /** The name's letters and digits, or the fallback if it has no Latin ones. */
  public static String from(String name, String fallback) {
    String letters = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    String slug =
        letters.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    return slug.isEmpty() ? fallback : slug.substring(0, Math.min(LONGEST_STEM, slug.length()));
  }

  /**
   * Like {@link #from}, but letters of other scripts are not dropped without a trace: a checksum of
   * the name stands for them, so that "Парк 1" and "Склад 1" differ.
   */
  @Internal
  public static String inAnyScript(String name, String fallback) {
    String plain = comparable(name);
    if (!OTHER_SCRIPT.matcher(plain).find()) {
      return from(name, fallback);
    }
    CRC32 checksum = new CRC32();
    checksum.update(plain.getBytes(StandardCharsets.UTF_8));
    return from(String.format("%s %08x %s", fallback, checksum.getValue(), name), fallback);
  }

  /** The same for names that differ only in letter case, spacing or how Unicode spells them. */
  @Internal
  public static String comparable(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\s+", " ")
        .strip();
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
