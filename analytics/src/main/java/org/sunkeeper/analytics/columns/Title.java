package org.sunkeeper.analytics.columns;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Unit;

/**
 * What stands above a column.
 *
 * @param units the symbols of those that it names, the surest first
 * @param letters single letters that may be units, or names as in "Input A"
 * @param pattern its words with # for numbers and phases, which the parts of a whole share
 */
record Title(Set<Concept> concepts, List<String> units, List<String> letters, String pattern)
    implements Serializable {
  private static final int LONGEST = 300;
  private static final Map<String, Concept> CONCEPTS =
      Arrays.stream(Concept.values()).collect(Collectors.toMap(Concept::name, one -> one));
  private static final Pattern BRACKETED = Pattern.compile("[\\[(（【]([^\\])）】]*)[\\])）】]");

  /** "Power in W" names no inlet, and "15 min" no minimum. */
  private static final Pattern FILLER =
      Pattern.compile("(?i) in (?=[\\p{L}°])|(?<![\\p{L}\\d])\\d+[ _-]?min\\p{L}*");

  private static final Pattern SERIAL = Pattern.compile("\\b(?=(?:[A-Z]*\\d){4})[A-Z\\d]{6,}\\b");

  /** As in "0.1 kWh", "万kWh", "W x10" and "mW", which are not the units that they seem to be. */
  private static final Pattern SCALED =
      Pattern.compile(
          "[\\[(（][^\\])）]*\\d ?[kKM]?[WVA]h?\\b|万|(?<!\\p{L})[x×*] ?(10|0[.,]\\d)|(?<!\\p{L})mW");

  /** Of its cells, from the top down. */
  static Title of(List<String> cells) {
    String whole = String.join(" | ", cells);
    String written = whole.substring(0, Math.min(LONGEST, whole.length()));
    String plain =
        Vocabulary.plain(SERIAL.matcher(FILLER.matcher(written).replaceAll(" ")).replaceAll("0"));
    Set<Concept> concepts = EnumSet.noneOf(Concept.class);
    List<String> units = new ArrayList<>();
    List<String> letters = new ArrayList<>();
    char[] pattern = plain.toCharArray();
    for (Vocabulary.Found found : Vocabulary.in(plain)) {
      Concept concept = CONCEPTS.get(found.meaning());
      boolean letter = found.end() - found.start() == 1 && !found.meaning().equals("W");
      if (concept != null) {
        concepts.add(concept);
      } else if (!plain.startsWith(" /", found.end())) {
        (letter ? letters : units).add(0, found.meaning());
      }
      if (concept == Concept.PHASE || concept == Concept.PART) {
        Arrays.fill(pattern, found.start(), found.end(), '#');
      } else if (concept == null && !letter) {
        // The parts of a whole may differ in their units, and the 2 of m2 numbers nothing.
        Arrays.fill(pattern, found.start(), found.end(), ' ');
      }
    }
    List<String> apart = unitsApart(cells, written);
    units.addAll(0, apart);
    boolean scaled = SCALED.matcher(written).find();
    return new Title(
        concepts,
        scaled ? List.of() : List.copyOf(units),
        scaled ? List.of() : List.copyOf(letters),
        pattern(new String(pattern), apart));
  }

  /** Those that stand in brackets or in a cell of their own. */
  private static List<String> unitsApart(List<String> cells, String written) {
    List<String> parts = new ArrayList<>(cells);
    BRACKETED.matcher(written).results().forEach(part -> parts.add(part.group(1)));
    return parts.stream()
        .filter(part -> part.length() < 20)
        .map(Vocabulary::plain)
        .flatMap(
            plain ->
                Vocabulary.in(plain).stream()
                    .filter(found -> found.start() == 0 && found.end() == plain.length()))
        .map(Vocabulary.Found::meaning)
        .filter(meaning -> !CONCEPTS.containsKey(meaning))
        .toList();
  }

  private static String pattern(String words, List<String> apart) {
    return (apart.contains("A") || apart.contains("C") ? words.replaceAll(" [ac]$", "") : words)
        .replaceAll("#+( [rst]\\b)?|\\d+|\\b[a-d]\\b|(?<= )[rst] *$", "#")
        .replaceAll(" +", " ")
        .strip();
  }

  boolean says(Concept... any) {
    return Arrays.stream(any).anyMatch(concepts::contains);
  }

  /** How many numbers, phases and the like set it apart from its fellows. */
  int numbers() {
    return (int) pattern.chars().filter(one -> one == '#').count();
  }

  /** The unit that it names for a quantity. */
  Optional<String> unitOf(Quantity quantity) {
    List<String> possible = quantity.units().stream().map(Unit::symbol).toList();
    return (units.isEmpty() ? letters : units).stream().filter(possible::contains).findFirst();
  }

  /** Whether the surest unit that it names is one of a quantity's. */
  boolean isIn(Quantity quantity) {
    return !units.isEmpty() && quantity.unit(units.get(0)).isPresent();
  }
}
