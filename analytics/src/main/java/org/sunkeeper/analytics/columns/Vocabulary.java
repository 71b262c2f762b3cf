package org.sunkeeper.analytics.columns;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds the words of vocabulary.txt in a title. */
final class Vocabulary {
  private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー";
  private static final Pattern WITHOUT_SPACES = Pattern.compile("[" + UNSPACED + "]");

  /** As in "TotWhOut" and "PVPower", but not in "kWh". */
  private static final Pattern HUMP =
      Pattern.compile(
          "(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z][a-z])(?=[A-Z])(?!W)|(?<=[A-Z])(?=[A-Z][a-z]{3})");

  private static final Pattern TOKEN =
      Pattern.compile("[" + UNSPACED + "]+|[\\p{L}&&[^" + UNSPACED + "]]+|\\d+|[/°%€$]");

  private static final List<Word> WORDS = load();

  private Vocabulary() {}

  /**
   * A word's place in a title's {@link #plain} text.
   *
   * @param meaning a concept's name or a unit's symbol
   */
  record Found(String meaning, int start, int end) {
    boolean isWithin(Found other) {
      return other.start <= start && end <= other.end && other.end - other.start > end - start;
    }
  }

  private record Word(String meaning, String text, boolean openStart, boolean openEnd) {
    static Word of(String meaning, String listed) {
      boolean anywhere = WITHOUT_SPACES.matcher(listed).find();
      return new Word(
          meaning,
          plain(listed),
          listed.startsWith("*") || (anywhere && listed.charAt(0) > 'z'),
          listed.endsWith("*") || anywhere);
    }

    void find(String title, List<Found> found) {
      for (int at = title.indexOf(text); at >= 0; at = title.indexOf(text, at + 1)) {
        int end = at + text.length();
        if ((openStart || at == 0 || title.charAt(at - 1) == ' ')
            && (openEnd || end == title.length() || title.charAt(end) == ' ')) {
          found.add(new Found(meaning, at, end));
        }
      }
    }
  }

  /** "GridMs.TotW [kW]" becomes "grid ms tot w kw". */
  static String plain(String title) {
    String letters =
        Normalizer.normalize(title.replace('º', '°'), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "");
    return String.join(
        " ",
        TOKEN
            .matcher(HUMP.matcher(letters).replaceAll(" ").toLowerCase(Locale.ROOT))
            .results()
            .map(token -> token.group())
            .toList());
  }

  /** In their order, without those that are part of a longer one. */
  static List<Found> in(String plain) {
    List<Found> found = new ArrayList<>();
    WORDS.forEach(word -> word.find(plain, found));
    return found.stream()
        .filter(one -> found.stream().noneMatch(one::isWithin))
        .sorted(Comparator.comparing(Found::start))
        .toList();
  }

  static List<String> meanings() {
    return WORDS.stream().map(Word::meaning).distinct().toList();
  }

  private static List<Word> load() {
    List<Word> words = new ArrayList<>();
    List<String> meanings = List.of();
    try (InputStream in = requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith("[")) {
          meanings = List.of(line.substring(1, line.indexOf(']')).split(" ", -1));
        } else if (!line.isBlank() && !line.startsWith("#")) {
          for (String meaning : meanings) {
            Arrays.stream(line.substring(line.indexOf(':') + 1).split(",", -1))
                .forEach(listed -> words.add(Word.of(meaning, listed.strip())));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(words);
  }
}
