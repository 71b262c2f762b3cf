package org.sunkeeper.analytics.formats;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sunkeeper.analytics.Internal;

/**
 * A cell such as 1.5-, (1.2), １.０ or 0.8 °C, as a number for a {@link DecimalMark} and a unit.
 *
 * @param number the cell itself if it has no such form
 * @param unit as it is written, or empty
 */
@Internal
public record Measure(String number, String unit) {
  private static final int LONGEST = 48;
  private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF01-\\uFF5E\\u3000]");
  private static final Pattern FORM =
      Pattern.compile(
          "(?<open>\\()?(?<sign>[-+−–▲△]\\h?)?(?<digits>[.,]?\\d(?:[\\d.,'’\\h]*\\d)?(?:[eE][-+]?\\d+)?)"
              + "(?<after>[-−)])?\\h*(?<unit>[^\\d()][^()]*)?(?<close>\\))?");
  private static final Pattern PREFIXED = Pattern.compile("([kKmMG]?)((?i)wh?|v|a|va|var|wh?/m2)");
  private static final Set<String> OTHER_UNITS =
      Set.of(
          "c", "f", "k", "deg", "%", "hz", "mm", "cm", "m/s", "km/h", "mph", "l/s", "l/min", "l/h",
          "m3/s", "m3/h", "kg/s", "kg/h");

  public static Measure of(String cell) {
    Measure asItIs = new Measure(cell, "");
    if (cell.length() > LONGEST || isPlain(cell)) {
      return asItIs;
    }
    // Full-width digits are digits, but a raised 2 is not.
    Matcher parts =
        FORM.matcher(
            FULL_WIDTH
                .matcher(cell)
                .replaceAll(one -> Matcher.quoteReplacement(narrow(one.group()))));
    if (!parts.matches()) {
      return asItIs;
    }
    String sign = parts.group("sign");
    String after = parts.group("after");
    String unit = parts.group("unit") == null ? "" : narrow(parts.group("unit")).strip();
    int closed = (")".equals(after) ? 1 : 0) + (parts.group("close") == null ? 0 : 1);
    int opened = parts.group("open") == null ? 0 : 1;
    int signs = opened + (sign == null ? 0 : 1) + (after == null || after.equals(")") ? 0 : 1);
    if (opened != closed || signs > 1 || !(unit.isEmpty() || isUnit(unit))) {
      return asItIs;
    }
    boolean negative = signs == 1 && (sign == null || !sign.startsWith("+"));
    return new Measure((negative ? "-" : "") + parts.group("digits"), unit);
  }

  public static boolean isNumber(String cell) {
    return DecimalMark.isNumber(of(cell).number);
  }

  static boolean isUnit(String text) {
    return PREFIXED.matcher(symbol(text)).matches()
        || OTHER_UNITS.contains(symbol(text).toLowerCase(Locale.ROOT));
  }

  /** A value in this cell's unit as one in another. NaN unless they differ by a prefix at most. */
  public double in(String otherUnit, double value) {
    Matcher own = PREFIXED.matcher(symbol(unit));
    Matcher other = PREFIXED.matcher(symbol(otherUnit));
    if (!own.matches() || !other.matches()) {
      return unit.isEmpty() || symbol(unit).equalsIgnoreCase(symbol(otherUnit))
          ? value
          : Double.NaN;
    }
    // In a file, mwh may be megawatt-hours in small letters.
    boolean sure = !own.group(1).equals("m") || Character.isUpperCase(own.group(2).charAt(0));
    double converted =
        BigDecimal.valueOf(value)
            .scaleByPowerOfTen(power(own.group(1)) - power(other.group(1)))
            .doubleValue();
    return sure && own.group(2).equalsIgnoreCase(other.group(2)) && Double.isFinite(converted)
        ? converted
        : Double.NaN;
  }

  private static int power(String prefix) {
    return switch (prefix) {
      case "m" -> -3;
      case "k", "K" -> 3;
      case "M" -> 6;
      case "G" -> 9;
      default -> 0;
    };
  }

  private static String symbol(String unit) {
    String plain = narrow(unit).replaceAll("[ ^]", "").replace('∕', '/');
    return plain.equals("°") ? "deg" : plain.replaceFirst("^(°|deg)(?=.)", "");
  }

  private static String narrow(String text) {
    return Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC);
  }

  private static boolean isPlain(String cell) {
    for (int at = cell.startsWith("-") ? 1 : 0; at < cell.length(); at++) {
      char sign = cell.charAt(at);
      if ((sign < '0' || sign > '9') && sign != '.' && sign != ',') {
        return false;
      }
    }
    return true;
  }
}
