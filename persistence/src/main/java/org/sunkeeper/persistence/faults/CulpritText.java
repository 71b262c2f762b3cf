package org.sunkeeper.persistence.faults;

import java.util.List;
import java.util.stream.Collectors;
import org.sunkeeper.analytics.faults.Culprit;
import org.sunkeeper.analytics.faults.FaultClass;

/** Culprits as they are stored: a line for each, with its parts between spaces. A key has none. */
final class CulpritText {
  private CulpritText() {}

  static String of(List<Culprit> culprits) {
    return culprits.stream()
        .map(
            one ->
                one.kind()
                    + " "
                    + one.sensor()
                    + " "
                    + one.figure()
                    + " "
                    + one.lossShare()
                    + " "
                    + one.faultClass().code())
        .collect(Collectors.joining("\n"));
  }

  static List<Culprit> read(String text) {
    return text.lines()
        .map(line -> line.split(" ", -1))
        .map(
            parts ->
                new Culprit(
                    Culprit.Kind.valueOf(parts[0]),
                    parts[1],
                    Double.parseDouble(parts[2]),
                    Double.parseDouble(parts[3]),
                    FaultClass.ofCode(Integer.parseInt(parts[4]))))
        .toList();
  }
}
