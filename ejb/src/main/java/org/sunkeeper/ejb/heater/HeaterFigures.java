package org.sunkeeper.ejb.heater;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObjectBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.formats.Sheet;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;

/** Reads a heater's figures from a document or a row, and refuses an impossible one by its name. */
final class HeaterFigures {
  private static final Bundle TEXTS = Bundle.beside(HeaterFigures.class);
  static final List<Figure> ALL = List.of(Figure.values());

  /** An installed heater has no final temperature. */
  static final List<Figure> BUILT = Figure.ROOF.subList(0, Figure.FINAL_TEMPERATURE.index());

  private static final Map<Figure, List<String>> OTHER_TITLES =
      Map.of(
          Figure.TUBES, List.of("number of tubes", "tube count"),
          Figure.TUBE_SPACING, List.of("tube centre distance", "tube center distance", "TCD"),
          Figure.TANK_MASS, List.of("tank mass", "water mass", "tank volume"),
          Figure.COLLECTOR_AREA, List.of("area"),
          Figure.TILT, List.of("angle", "tilt deg", "angle deg"),
          Figure.FINAL_TEMPERATURE, List.of("final temp"),
          Figure.COLLECTION_RATE, List.of("collection rate", "HCR"),
          Figure.LOSS_COEFFICIENT, List.of("loss coefficient", "HLC"));

  private HeaterFigures() {}

  static double[] read(Fields fields, List<Figure> figures) {
    return figures.stream()
        .mapToDouble(
            one ->
                one == Figure.TUBES
                    ? fields.wholeNumber(one.field(), (int) one.least(), (int) one.most())
                    : fields.number(one.field(), one.least(), one.most()))
        .toArray();
  }

  static JsonObjectBuilder document(double[] values) {
    JsonObjectBuilder document = JSON.createObjectBuilder();
    IntStream.range(0, values.length)
        .forEach(
            at ->
                document.add(
                    ALL.get(at).field(),
                    new BigDecimal(
                        BigDecimal.valueOf(values[at]).stripTrailingZeros().toPlainString())));
    return document;
  }

  /** A title may leave its unit out, but not name another. */
  static Sheet.Column column(Figure figure) {
    Stream<String> names =
        Stream.concat(
            Stream.of(figure.label()), OTHER_TITLES.getOrDefault(figure, List.of()).stream());
    return new Sheet.Column(
        Stream.concat(
                Stream.of(figure.title(), figure.field()),
                names.flatMap(name -> Stream.of(name, name + figure.unit())))
            .toList());
  }

  static int[] columns(Sheet sheet, List<Figure> figures) {
    return figures.stream().mapToInt(one -> sheet.indexOf(column(one)).orElseThrow()).toArray();
  }

  /** The first figures, from these columns. A refusal says all that is wrong with the row. */
  static double[] read(Sheet.Row row, int[] columns) {
    if (row.overflows()) {
      throw Refusal.invalid(TEXTS.text("row.overflows"));
    }
    double[] values = new double[columns.length];
    List<String> problems = new ArrayList<>();
    for (int at = 0; at < columns.length; at++) {
      Figure figure = ALL.get(at);
      String cell = row.cells().get(columns[at]);
      values[at] = Sheet.number(cell, figure.least(), figure.most());
      problem(figure, cell, values[at]).ifPresent(problems::add);
    }
    if (!problems.isEmpty()) {
      throw Refusal.invalid(String.join(" ", problems));
    }
    return values;
  }

  private static Optional<String> problem(Figure figure, String cell, double value) {
    if (Double.isNaN(value)) {
      return Optional.of(
          cell.isEmpty()
              ? TEXTS.text("row.missing", figure.title())
              : TEXTS.text("row.notANumber", figure.title(), Refusal.quote(cell)));
    }
    if (value < figure.least() || value > figure.most()) {
      return Optional.of(
          TEXTS.text(
              "row.outOfRange",
              figure.title(),
              Figures.brief(figure.least()),
              Figures.brief(figure.most())));
    }
    return figure == Figure.TUBES && value != Math.rint(value)
        ? Optional.of(TEXTS.text("row.notWhole", figure.title()))
        : Optional.empty();
  }
}
