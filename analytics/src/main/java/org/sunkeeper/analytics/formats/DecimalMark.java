package org.sunkeeper.analytics.formats;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.sunkeeper.analytics.Internal;

/**
 * Reads numbers that are written with one decimal mark, and perhaps the other between thousands.
 */
@Internal
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final Set<String> MISSING =
      Set.of(
          "",
          "na",
          "nan",
          "n/a",
          "#n/a",
          "n.a.",
          "n/d",
          "n.d.",
          "#nv",
          "null",
          "none",
          "nil",
          "missing",
          "no data",
          "?",
          "-",
          "--",
          "---",
          "–",
          "—",
          ".",
          "----",
          "－",
          "ー",
          "―",
          "--.-",
          "--,-",
          "*",
          "***",
          "unavailable",
          "unknown",
          "undefined",
          "offline",
          "not available",
          "no value",
          "nodata",
          "nd",
          "n/v",
          "#n/d",
          "#n/b",
          "n.v.",
          "k.a.",
          "keine daten",
          "unbekannt",
          "nicht verfügbar",
          "s/d",
          "sin datos",
          "sem dados",
          "indisponible",
          "inconnu",
          "non disponibile",
          "geen data",
          "onbekend",
          "欠測",
          "欠損",
          "データなし",
          "无数据",
          "無資料",
          "无",
          "없음");
  private static final Pattern EITHER_WAY = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final int EXACT_DIGITS = 15;

  private final char mark;
  private final Pattern plain;
  private final Pattern grouped;
  private final Pattern grouping;

  DecimalMark(char mark, char thousands) {
    this.mark = mark;
    String separator = "[" + thousands + "'’ \\u00A0\\u202F]";
    plain =
        Pattern.compile(
            "[-+−]?(?:\\d++(?:[M]\\d*+)?|[M]\\d++)(?:[eE][-+]?\\d{1,3})?".replace('M', mark));
    grouped =
        Pattern.compile(
            "[-+−]?[1-9]\\d{0,2}(?:" + separator + "\\d{3}){1,6}(?:[" + mark + "]\\d*+)?");
    grouping = Pattern.compile(separator);
  }

  public static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (cell.length() <= 16
            && !Character.isDigit(cell.charAt(cell.length() - 1))
            && MISSING.contains(cell.toLowerCase(Locale.ROOT)));
  }

  public static boolean isNumber(String cell) {
    return !Double.isNaN(POINT.parse(cell)) || !Double.isNaN(COMMA.parse(cell));
  }

  /** Whether a cell such as 1,234 is a different number under each mark. */
  public static boolean isAmbiguous(String cell) {
    return EITHER_WAY.matcher(cell).matches();
  }

  /** The mark that a cell proves, by being a number under that one alone. */
  public static Optional<DecimalMark> provenBy(String cell) {
    boolean point = !Double.isNaN(POINT.parse(cell));
    boolean comma = !Double.isNaN(COMMA.parse(cell));
    return point == comma ? Optional.empty() : Optional.of(point ? POINT : COMMA);
  }

  /** NaN if the cell is no finite number. */
  public double parse(String cell) {
    double plainValue = parsePlain(cell);
    return Double.isNaN(plainValue) ? parseAny(cell) : plainValue;
  }

  /**
   * The usual case, quickly. Up to 15 digits and their power of ten are exact, so one division
   * rounds right.
   */
  private double parsePlain(String cell) {
    int first = cell.startsWith("-") ? 1 : 0;
    int markAt = cell.indexOf(mark);
    int digits = cell.length() - first - (markAt < 0 ? 0 : 1);
    if (digits == 0 || digits > EXACT_DIGITS) {
      return Double.NaN;
    }
    long whole = 0;
    long scale = 1;
    for (int at = first; at < cell.length(); at++) {
      int digit = cell.charAt(at) - '0';
      if (at != markAt) {
        if (digit < 0 || digit > 9) {
          return Double.NaN;
        }
        whole = 10 * whole + digit;
        scale *= markAt >= 0 && at > markAt ? 10 : 1;
      }
    }
    return (first == 0 ? 1.0 : -1.0) * ((double) whole / (double) scale);
  }

  double parseAny(String cell) {
    String digits = cell;
    if (!plain.matcher(cell).matches()) {
      if (!grouped.matcher(cell).matches()) {
        return Double.NaN;
      }
      digits = grouping.matcher(cell).replaceAll("");
    }
    double value = Double.parseDouble(digits.replace(mark, '.').replace('−', '-'));
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
