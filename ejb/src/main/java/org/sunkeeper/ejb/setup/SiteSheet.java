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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.formats.Sheet;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Refusals;
import org.sunkeeper.ejb.kinds.Field;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.kinds.SensorNeed;
import org.sunkeeper.ejb.plant.SiteDocuments;

/** A sheet with an installation in each row, read as site documents. Its columns are the kinds'. */
public final class SiteSheet {
  public static final List<String> OF_SITE =
      List.of("name", "latitude", "longitude", "pricePerKwh", "currency", "zone");
  public static final List<String> OF_ANY_INSTALLATION = List.of("installation", "type");

  private static final List<String> GROUPING = List.of("customer", "region");
  private static final Bundle TEXTS = Bundle.beside(SiteSheet.class);
  private static final Set<String> NUMBERS_OF_SITE = Set.of("latitude", "longitude", "pricePerKwh");
  private static final int MOST_ROWS = 2000;
  private static final int LONGEST_TITLE = 60;
  private static final Pattern OF_ITEM =
      Pattern.compile("(installations|sensors)\\[(\\d+)]\\.(.+)");

  private final Sheet sheet;
  private final List<KindDescription> kinds;
  private final Map<String, Integer> columns;
  private final SheetSensors sensors;

  record Line(int number, Map<String, String> cells, List<SheetSensors.Cell> sensors) {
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
    sensors = new SheetSensors(sheet.titles());
    columns = findColumns();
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

  List<Line> lines() throws IOException {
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
                              Map.Entry::getKey, one -> row.cells().get(one.getValue()))),
                  sensors.in(row)));
        });
    return lines;
  }

  private Map<String, Integer> findColumns() {
    Map<String, Integer> found = new HashMap<>();
    Stream.of(
            Stream.of("key"),
            OF_SITE.stream(),
            GROUPING.stream(),
            OF_ANY_INSTALLATION.stream(),
            kinds.stream().flatMap(kind -> kind.fields().stream()).map(Field::name))
        .flatMap(titles -> titles)
        .forEach(title -> sheet.indexOf(column(title)).ifPresent(at -> found.put(title, at)));
    for (int at = 0; at < sheet.titles().size(); at++) {
      if (!found.containsValue(at) && !sensors.has(at) && !sheet.titles().get(at).isEmpty()) {
        throw Refusal.invalid(
            TEXTS.text("sheet.unknownColumn", Refusal.quote(sheet.titles().get(at))));
      }
    }
    return found;
  }

  /** As the sheet writes it, or the field's name if it has no such column. */
  private String title(String field) {
    Integer at = columns.get(field);
    String title = at == null ? field : sheet.titles().get(at).replaceAll("[\\s\\p{Cc}]+", " ");
    return title.length() > LONGEST_TITLE ? Refusal.quote(title) : title;
  }

  /** Runs a step on a site's document, and refuses its wrong fields by their lines and titles. */
  <T> T located(List<Line> lines, Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal refusal) {
      Refusals wrong = new Refusals();
      refusal.all().forEach(one -> wrong.add(Refusal.invalid(located(lines, one))));
      wrong.refuseIfAny();
      throw refusal;
    }
  }

  private String located(List<Line> lines, Refusal refusal) {
    Matcher item = OF_ITEM.matcher(refusal.field());
    if (!item.matches()) {
      return TEXTS.text(
          refusal.field().isEmpty() ? "sheet.wrongSite" : "sheet.wrongCell",
          lines.get(0).number,
          title(refusal.field()),
          refusal.problem());
    }
    int index = Integer.parseInt(item.group(2));
    String field = item.group(3);
    if (item.group(1).equals("installations")) {
      return TEXTS.text(
          "sheet.wrongCell",
          lines.get(index).number,
          title(field.equals("name") ? "installation" : field),
          refusal.problem());
    }
    return lines.stream()
        .flatMap(
            line ->
                line.sensors.stream()
                    .map(
                        cell ->
                            TEXTS.text(
                                "sheet.wrongSensor",
                                line.number,
                                title(cell.title()),
                                refusal.problem(),
                                field)))
        .skip(index)
        .findFirst()
        .orElseThrow();
  }

  /** The cell that a site's document had and its kind did not read. */
  static String warning(List<Line> lines, Fields.Unread ignored) {
    MatchResult item = OF_ITEM.matcher(ignored.path()).results().findFirst().orElseThrow();
    return TEXTS.text(
        "sheet.ignored", lines.get(Integer.parseInt(item.group(2))).number, item.group(3));
  }

  /** Empty if its cells are wrong, which the site's document is refused for. */
  Optional<Place> place(Line line) {
    try {
      return Optional.of(SiteDocuments.place(Fields.of(site(line).build())));
    } catch (Refusal refusal) {
      return Optional.empty();
    }
  }

  /** Refuses lines of one site that contradict each other. */
  void checkTogether(List<Line> lines) {
    Line first = lines.get(0);
    Refusals wrong = new Refusals();
    Map<String, Line> named = new HashMap<>();
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      for (String field : Stream.concat(OF_SITE.stream(), GROUPING.stream()).toList()) {
        String cell = Keys.comparable(line.cell(field));
        if (!cell.isEmpty() && !cell.equals(Keys.comparable(first.cell(field)))) {
          wrong.add(
              Refusal.invalid(
                  TEXTS.text("sheet.disagrees", line.number, title(field), first.number)));
        }
      }
      Line earlier = named.putIfAbsent(Keys.comparable(installationName(line, at)), line);
      if (earlier != null) {
        wrong.add(
            Refusal.invalid(
                TEXTS.text("sheet.twice", line.number, title("installation"), earlier.number)));
      }
    }
    wrong.refuseIfAny();
  }

  private static String installationName(Line line, int index) {
    return line.cell("installation").isEmpty()
        ? TEXTS.text("sheet.installation", index + 1)
        : line.cell("installation");
  }

  /** Of one site. Without a zone, it takes that of its place. */
  JsonObject document(List<Line> lines) {
    Line first = lines.get(0);
    JsonObjectBuilder site = site(first);
    if (first.cell("zone").isEmpty()) {
      site.add("zone", place(first).map(place -> Zones.at(place).getId()).orElse("UTC"));
    }
    JsonArrayBuilder installations = JSON.createArrayBuilder();
    JsonArrayBuilder measured = JSON.createArrayBuilder();
    Set<String> keys = new HashSet<>();
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      String name = installationName(line, at);
      String owner = Keys.unused(Keys.inAnyScript(name, "installation"), keys::contains);
      keys.add(owner);
      installations.add(installation(line).add("key", owner).add("name", name));
      SheetSensors.documents(owner, line).forEach(measured::add);
    }
    return site.add("installations", installations).add("sensors", measured).build();
  }

  private JsonObjectBuilder site(Line line) {
    JsonObjectBuilder fields = JSON.createObjectBuilder();
    for (String title : Stream.concat(OF_SITE.stream(), GROUPING.stream()).toList()) {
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
}
