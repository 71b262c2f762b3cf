package org.sunkeeper.ejb.setup;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Unit;

/** What a column seems to hold, by the words and the unit in its titles. */
public record ColumnGuess(Quantity quantity, String unit) {
  private static final String DC = "\\b(dc|pv|fotov|string|[piuv]dc|[piv]mp|mppt?)\\b";
  private static final String TEMPERATURE = "temp|°[cf]|deg [cf]|^t ";
  private static final String POWER =
      "power|watt|leistung|poten[zc]|puissance|vermogen|\\b([km]?w|p|[pw][ad]c)\\b";
  private static final String SUN =
      "irrad|strahlung|radia|irragg|insolation|\\b(k?w ?/? ?m2?|poa|ghi|gti|dni)\\b";

  /** Beside the total, a file has these for each phase, and for what was bought or is allowed. */
  private static final Pattern SIDE_SHOW =
      Pattern.compile(
          "\\b(phs|phase|fase|l[123]|limit\\w*|max|min|std|factor|pf|var|reactive|apparent|in|import\\w*|consum\\w*|diffuse|dew|batt\\w*|forecast|expected)\\b");

  /** The first rule whose patterns all occur decides. */
  private static final List<Rule> RULES =
      List.of(
          new Rule(Quantity.DNI, SUN, "dni|direct|beam"),
          new Rule(Quantity.GHI, SUN, "ghi|horiz|global(?!.*(tilt|plane|poa))"),
          new Rule(Quantity.POA_IRRADIANCE, SUN),
          new Rule(
              Quantity.INLET_TEMPERATURE,
              TEMPERATURE + "|inlet",
              "\\b(in|inlet|entrada|eintritt)\\b"),
          new Rule(
              Quantity.OUTLET_TEMPERATURE,
              TEMPERATURE + "|outlet",
              "\\b(out|outlet|salida|austritt)\\b"),
          new Rule(Quantity.TANK_TEMPERATURE, "tank|speicher|boiler|dep[oó]sito"),
          new Rule(Quantity.MODULE_TEMPERATURE, TEMPERATURE, "\\bmod|cell|panel|pannello"),
          new Rule(
              Quantity.AIR_TEMPERATURE,
              "\\b(air|amb\\w*|luft\\w*|au(ss|ß)en\\w*|outdoor)\\b",
              TEMPERATURE + "|^\\w+$"),
          new Rule(Quantity.MASS_FLOW, "kg ?/? ?s|mass flow"),
          new Rule(Quantity.VOLUME_FLOW, "flow|durchfluss|caudal|portata"),
          new Rule(Quantity.WIND_SPEED, "wind(?! dir)|\\bws\\b"),
          new Rule(Quantity.RAIN, "rain|precip|regen|lluvia|pioggia"),
          new Rule(Quantity.FOCUS, "focus"),
          new Rule(Quantity.INTERVAL_ENERGY, "energ|yield|ertrag|\\b[km]?wh\\b|\\be total\\b"),
          new Rule(Quantity.DC_CURRENT, DC, "curr|corr|strom|\\b(amp|a|i|idc|imp)\\b"),
          new Rule(Quantity.DC_VOLTAGE, DC, "volt|tens|spannung|\\b(vol|v|[uv]dc|vmp)\\b"),
          new Rule(Quantity.DC_POWER, POWER, DC),
          new Rule(Quantity.AC_POWER, POWER));

  private record Rule(Quantity quantity, List<Pattern> patterns) {
    Rule(Quantity quantity, String... patterns) {
      this(quantity, Arrays.stream(patterns).map(Pattern::compile).toList());
    }
  }

  /**
   * For each column, or empty. Only one column is proposed for a quantity, since a second would be
   * added to it, unless they bear the same name as a device's strings do.
   */
  static List<Optional<ColumnGuess>> of(List<FilePreview.Column> columns) {
    Map<Quantity, String> taken = new EnumMap<>(Quantity.class);
    return columns.stream()
        .map(
            column ->
                of(column)
                    .filter(
                        guess ->
                            taken
                                .computeIfAbsent(guess.quantity, one -> column.titles().get(0))
                                .equals(column.titles().get(0))))
        .toList();
  }

  private static Optional<ColumnGuess> of(FilePreview.Column column) {
    String words = words(String.join(" ", column.titles()));
    return RULES.stream()
        .filter(rule -> rule.patterns.stream().allMatch(pattern -> pattern.matcher(words).find()))
        .findFirst()
        .map(Rule::quantity)
        .filter(
            quantity -> quantity == Quantity.INLET_TEMPERATURE || !SIDE_SHOW.matcher(words).find())
        .map(
            quantity ->
                quantity == Quantity.INTERVAL_ENERGY
                        && (column.rising()
                            || words.matches(".*\\b(tot|total|counter|lifetime)\\b.*"))
                    ? Quantity.ENERGY_COUNTER
                    : quantity)
        .map(quantity -> new ColumnGuess(quantity, unit(quantity, words)));
  }

  /** "GridMs.TotW [kW]" becomes "grid ms tot w kw". */
  private static String words(String titles) {
    return Normalizer.normalize(titles, Normalizer.Form.NFKC)
        .replaceAll(
            "(?<=[a-z]{2}|\\d)(?=[A-Z])|(?<=[A-Z][a-z])(?=[A-Z][a-z])|(?<=[a-z])(?=\\d)(?<!m)", " ")
        .toLowerCase(Locale.ROOT)
        .replace("^", "")
        .replaceAll("[^\\p{L}\\p{N}/°]+", " ")
        .strip();
  }

  /** The last that the titles name, or else the commonest. */
  private static String unit(Quantity quantity, String words) {
    ToIntFunction<String> place =
        symbol ->
            Pattern.compile(
                    "(?<![\\p{L}\\d/])"
                        + symbol.toLowerCase(Locale.ROOT).replace("/", " ?/? ?")
                        + "(?![\\p{L}/])")
                .matcher(words)
                .results()
                .mapToInt(MatchResult::start)
                .max()
                .orElse(-1);
    return quantity.units().stream()
        .map(Unit::symbol)
        .filter(symbol -> place.applyAsInt(symbol) >= 0)
        .max(Comparator.comparingInt(place))
        .orElse(quantity.usualUnit().symbol());
  }
}
