package org.sunkeeper.it.bench.plants;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sunkeeper.it.bench.Report;

/** The wording of the tables' cells. A figure that is not known is a dash. */
final class Cells {
  private Cells() {}

  static String number(String pattern, double value) {
    return Double.isFinite(value) ? Report.format(pattern, value) : "–";
  }

  static String share(long part, long whole) {
    return whole == 0 ? "–" : part + " of " + whole;
  }

  static String perYear(long count, double years) {
    return years == 0 ? "–" : Report.format("%.2f", count / years) + " (" + count + ")";
  }

  static String words(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Such as "2 outage, 1 shading". */
  static String counts(List<String> names) {
    return names.isEmpty()
        ? "none"
        : names.stream()
            .collect(Collectors.groupingBy(Cells::words, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(name -> name.getValue() + " " + name.getKey())
            .collect(Collectors.joining(", "));
  }
}
