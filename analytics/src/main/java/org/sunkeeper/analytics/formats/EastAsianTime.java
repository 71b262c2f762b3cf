package org.sunkeeper.analytics.formats;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites a Japanese, Chinese or Korean date and time, such as 2025年6月18日 午後1時, in digits. */
final class EastAsianTime {
  private static final int BEFORE_REIWA = 2018;
  private static final Pattern WEEKDAY =
      Pattern.compile("\\(?(?:(?:星期|周|週).|.曜日|.요일)\\)?|\\([月火水木金土日월화수목금토일]\\)");
  private static final Pattern REIWA = Pattern.compile("令和 ?(\\d{1,2})年");
  private static final Pattern DATE =
      Pattern.compile("(\\d{4}) ?[年년] ?(\\d{1,2}) ?[月월](?: ?(\\d{1,2}) ?[日일号])?");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,2}) ?[時时시点點](?: ?(\\d{1,2}) ?[分분](?: ?(\\d{1,2}) ?[秒초])?)?");
  private static final Pattern HALF = Pattern.compile("(?:(午前|上午|오전)|午後|下午|오후) ?([\\d:]+)");

  private EastAsianTime() {}

  /** Full-width signs and special spaces become plain ones too. */
  static String plain(String cell) {
    if (isAscii(cell)) {
      return cell;
    }
    String text = WEEKDAY.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC)).replaceAll(" ");
    text =
        REIWA
            .matcher(text)
            .replaceAll(year -> (BEFORE_REIWA + Integer.parseInt(year.group(1))) + "年");
    text = DATE.matcher(text).replaceAll(date -> date.group(3) == null ? "$1-$2 " : "$1-$2-$3 ");
    text =
        CLOCK
            .matcher(text)
            .replaceAll(clock -> "$1" + sixtieths(clock.group(2)) + sixtieths(clock.group(3)));
    text = HALF.matcher(text).replaceAll(half -> half.group(1) == null ? "$2 pm" : "$2 am");
    return text.replaceAll(" +", " ").strip();
  }

  private static String sixtieths(@Nullable String written) {
    String digits = Objects.requireNonNullElse(written, "0");
    return (digits.length() == 1 ? ":0" : ":") + digits;
  }

  private static boolean isAscii(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if (cell.charAt(at) > 127) {
        return false;
      }
    }
    return true;
  }
}
