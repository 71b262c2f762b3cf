package org.sunkeeper.ejb.setup;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.formats.Sheet;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.kinds.Field;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.kinds.SensorNeed;
import org.sunkeeper.ejb.plant.SiteDocuments;

/** A sheet with an installation in each row, read as site documents. Its columns are the kinds'. */
public final class SiteSheet {
  public static final List<String> OF_SITE =
      List.of("name", "latitude", "longitude", "pricePerKwh", "currency", "zone");
  public static final List<String> OF_ANY_INSTALLATION = List.of("installation", "type");

  private static final Bundle TEXTS = Bundle.beside(SiteSheet.class);
  private static final Set<String> NUMBERS_OF_SITE = Set.of("latitude", "longitude", "pricePerKwh");
  private static final int MOST_ROWS = 2000;

  /** A sensor's cell is its column in the logger's file, a semicolon or bar, and its unit. */
  private static final Pattern SENSOR = Pattern.compile("(?s)(.*?) ?[;|] ?([^;|]*)");

  private final Sheet sheet;
  private final List<KindDescription> kinds;

  record Line(int number, Map<String, String> cells) {
    String cell(String title) {
      return cells.getOrDefault(title, "");
    }
  }

  /** The first kind is that of a row which names none. */
  SiteSheet(List<Tables.Table> tables, List<KindDescription> kinds) throws IOException {
    sheet =
        Sheet.open(
            tables,
            OF_SITE.stream()
                .filter(title -> !title.equals("zone"))
                .map(SiteSheet::column)
                .toList());
    this.kinds = kinds;
  }

  /** A sheet to start from, with all of a kind's columns and one installation. */
  public static String example(KindDescription kind) {
    Map<String, String> cells = new LinkedHashMap<>();
    OF_SITE.forEach(title -> cells.put(title, TEXTS.text("example." + title)));
    cells.put("installation", kind.text("kind.numbered", 1));
    cells.put("type", kind.type());
    kind.fields().forEach(field -> cells.put(field.name(), kind.example(field)));
    kind.needs().stream()
        .filter(need -> need.proposal() != SensorNeed.Proposal.NONE)
        .forEach(
            need ->
                cells.put(
                    need.proposed().name(),
                    need.name() + " | " + need.proposed().usualUnit().symbol()));
    // The byte-order mark tells Excel that this is UTF-8.
    StringWriter text = new StringWriter().append('\uFEFF');
    try (CsvWriter csv = CsvWriter.builder().build(text)) {
      csv.writeRecord(cells.keySet()).writeRecord(cells.values());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static Sheet.Column column(String title) {
    return new Sheet.Column(List.of(title));
  }

  /** Each site's lines, by its key. */
  Map<String, List<Line>> sites() throws IOException {
    Map<String, Integer> columns = columns();
    List<Line> lines = new ArrayList<>();
    sheet.forEachRow(
        row -> {
          if (row.overflows() || lines.size() == MOST_ROWS) {
            throw Refusal.invalid(
                TEXTS.text(
                    row.overflows() ? "sheet.overflows" : "sheet.tooLong", row.line(), MOST_ROWS));
          }
          lines.add(
              new Line(
                  row.line(),
                  columns.entrySet().stream()
                      .collect(
                          Collectors.toMap(
                              Map.Entry::getKey, one -> row.cells().get(one.getValue())))));
        });
    return lines.stream()
        .collect(
            Collectors.groupingBy(
                line ->
                    line.cell("key").isEmpty()
                        ? Keys.from(line.cell("name"), "site-" + line.number)
                        : line.cell("key"),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private Map<String, Integer> columns() {
    Map<String, Integer> columns = new HashMap<>();
    Stream.of(
            Stream.of("key"),
            OF_SITE.stream(),
            OF_ANY_INSTALLATION.stream(),
            kinds.stream().flatMap(kind -> kind.fields().stream()).map(Field::name),
            Arrays.stream(Quantity.values()).map(Quantity::name))
        .flatMap(titles -> titles)
        .forEach(title -> sheet.indexOf(column(title)).ifPresent(at -> columns.put(title, at)));
    for (int at = 0; at < sheet.titles().size(); at++) {
      if (!columns.containsValue(at) && !sheet.titles().get(at).isEmpty()) {
        throw Refusal.invalid(
            TEXTS.text("sheet.unknownColumn", Refusal.quote(sheet.titles().get(at))));
      }
    }
    return columns;
  }

  Place place(Line line) {
    return SiteDocuments.place(Fields.of(site(line).build()));
  }

  /** Of one site. Without a zone, it takes that of its place. */
  JsonObject document(List<Line> lines) {
    Line first = lines.get(0);
    JsonObjectBuilder site = site(first);
    if (first.cell("zone").isEmpty()) {
      site.add("zone", Zones.at(place(first)).getId());
    }
    JsonArrayBuilder installations = JSON.createArrayBuilder();
    JsonArrayBuilder sensors = JSON.createArrayBuilder();
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      for (String title : OF_SITE) {
        if (!line.cell(title).isEmpty() && !line.cell(title).equals(first.cell(title))) {
          throw Refusal.invalid(TEXTS.text("sheet.disagrees", line.number, title, first.number));
        }
      }
      String name =
          line.cell("installation").isEmpty()
              ? TEXTS.text("sheet.installation", at + 1)
              : line.cell("installation");
      String owner = Keys.from(name, "installation-" + line.number);
      installations.add(installation(line).add("key", owner).add("name", name));
      Arrays.stream(Quantity.values())
          .filter(one -> !line.cell(one.name()).isEmpty())
          .forEach(one -> sensors.add(sensor(owner, one, line.cell(one.name()))));
    }
    return site.add("installations", installations).add("sensors", sensors).build();
  }

  private JsonObjectBuilder site(Line line) {
    JsonObjectBuilder fields = JSON.createObjectBuilder();
    for (String title : OF_SITE) {
      double number = NUMBERS_OF_SITE.contains(title) ? sheet.number(line.cell(title)) : Double.NaN;
      if (!Double.isNaN(number)) {
        fields.add(title, number);
      } else if (!line.cell(title).isEmpty()) {
        fields.add(title, line.cell(title));
      }
    }
    return fields;
  }

  /** With the cells of other kinds' fields too, so that they are not dropped in silence. */
  private JsonObjectBuilder installation(Line line) {
    String type = line.cell("type").isEmpty() ? kinds.get(0).type() : line.cell("type");
    JsonObjectBuilder fields = JSON.createObjectBuilder().add("type", type);
    kinds.stream()
        .sorted(Comparator.comparing(kind -> kind.type().equalsIgnoreCase(type)))
        .forEach(kind -> fields.addAll(kind.parse(line.cells, sheet::number)));
    return fields;
  }

  private static JsonObjectBuilder sensor(String owner, Quantity quantity, String cell) {
    Matcher parts = SENSOR.matcher(cell);
    boolean withUnit = parts.matches();
    return JSON.createObjectBuilder()
        .add("key", owner + "-" + quantity.name().toLowerCase(Locale.ROOT))
        .add("installation", owner)
        .add("quantity", quantity.name())
        .add("column", withUnit ? parts.group(1) : cell)
        .add("unit", withUnit ? parts.group(2) : quantity.units().get(0).symbol());
  }
}
