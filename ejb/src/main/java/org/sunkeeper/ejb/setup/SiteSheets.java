package org.sunkeeper.ejb.setup;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.formats.Sheet;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.UploadedTables;
import org.sunkeeper.ejb.plant.SiteWriter;
import org.sunkeeper.persistence.plant.Sites;

/** Registers many sites from a sheet with an installation in each row: all of them, or none. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class SiteSheets {
  private static final int MOST_ROWS = 2000;
  private static final long LARGEST_BYTES = 16L << 20;
  private static final List<String> OF_SITE =
      List.of("name", "latitude", "longitude", "pricePerKwh", "currency", "zone");
  private static final List<String> TEXTS =
      List.of("name", "currency", "zone", "key", "type", "installation", "preset", "fluid", "axis");
  private static final List<String> OF_INSTALLATION =
      List.of(
          "type",
          "modulesPerString",
          "strings",
          "modulePowerW",
          "tilt",
          "azimuth",
          "inverterLimitW",
          "cleaningCost",
          "cleaningHours",
          "preset",
          "lengthM",
          "apertureM",
          "innerDiameterM",
          "outerDiameterM",
          "fluid",
          "axis",
          "maxTemperatureC",
          "tubeLengthMm",
          "tubes",
          "tubeSpacingMm",
          "tankMassKg",
          "collectorAreaM2");

  /** A sensor's cell is its column in the logger's file, a semicolon or bar, and its unit. */
  private static final Pattern SENSOR = Pattern.compile("(?s)(.*?) ?[;|] ?([^;|]*)");

  @Inject SiteWriter writer;
  @Inject Sites sites;

  private record Line(int number, Map<String, String> cells) {
    String cell(String title) {
      return cells.getOrDefault(title, "");
    }
  }

  /** Returns the keys of the new sites. */
  @Audited("Registered sites from a sheet")
  public List<String> register(InputStream content) {
    return UploadedTables.read(content, SiteSheets::checkSize, this::registerAll);
  }

  private List<String> registerAll(List<Tables.Table> tables) throws IOException {
    Sheet sheet =
        Sheet.open(
            tables,
            OF_SITE.stream()
                .filter(title -> !title.equals("zone"))
                .map(SiteSheets::column)
                .toList());
    Map<String, List<Line>> bySite =
        lines(sheet).stream()
            .collect(
                Collectors.groupingBy(
                    line ->
                        line.cell("key").isEmpty()
                            ? Keys.from(line.cell("name"), "site-" + line.number)
                            : line.cell("key"),
                    LinkedHashMap::new,
                    Collectors.toList()));
    // Looking all zones up at once loads each region's borders only once.

    Zones.at(
        bySite.values().stream()
            .map(lines -> lines.get(0))
            .filter(line -> line.cell("zone").isEmpty())
            .map(line -> at(line, () -> place(line, sheet)))
            .toList());
    bySite.forEach((key, lines) -> register(key, lines, sheet));
    return List.copyOf(bySite.keySet());
  }

  private static void checkSize(long bytes) {
    if (bytes > LARGEST_BYTES) {
      throw Refusal.because(
          Refusal.Reason.TOO_LARGE,
          "A sheet of sites may be at most " + (LARGEST_BYTES >> 20) + " MB.");
    }
  }

  private static Sheet.Column column(String title) {
    return new Sheet.Column(List.of(title));
  }

  private static List<Line> lines(Sheet sheet) throws IOException {
    Map<String, Integer> columns = new HashMap<>();
    Stream.of(
            OF_SITE,
            TEXTS,
            OF_INSTALLATION,
            Arrays.stream(Quantity.values()).map(Quantity::name).toList())
        .flatMap(List::stream)
        .forEach(title -> sheet.indexOf(column(title)).ifPresent(at -> columns.put(title, at)));
    IntStream.range(0, sheet.titles().size())
        .filter(at -> !columns.containsValue(at) && !sheet.titles().get(at).isEmpty())
        .findFirst()
        .ifPresent(
            at -> {
              throw Refusal.invalid(
                  "The column "
                      + Refusal.quote(sheet.titles().get(at))
                      + " is no field of a site, an installation or a sensor. Correct its title, or"
                      + " remove it.");
            });
    List<Line> lines = new ArrayList<>();
    sheet.forEachRow(
        row -> {
          if (row.overflows() || lines.size() == MOST_ROWS) {
            throw Refusal.invalid(
                "Line "
                    + row.line()
                    + (row.overflows()
                        ? " has more cells than the header."
                        : " is past the limit of " + MOST_ROWS + " rows."));
          }
          lines.add(
              new Line(
                  row.line(),
                  columns.entrySet().stream()
                      .collect(
                          Collectors.toMap(
                              Map.Entry::getKey, one -> row.cells().get(one.getValue())))));
        });
    return lines;
  }

  private static Place place(Line line, Sheet sheet) {
    Fields fields = Fields.of(fields(line, OF_SITE, sheet).build());
    return new Place(fields.number("latitude", -90, 90), fields.number("longitude", -180, 180));
  }

  private void register(String key, List<Line> lines, Sheet sheet) {
    Line first = lines.get(0);
    if (Fields.isKey(key) && sites.find(key).isPresent()) {
      throw Refusal.invalid(
          "Line %d: there is a site with the key %s already. No site was registered."
              .formatted(first.number, Refusal.quote(key)));
    }
    JsonObjectBuilder site = fields(first, OF_SITE, sheet);
    if (first.cell("zone").isEmpty()) {
      site.add("zone", Zones.at(place(first, sheet)).getId());
    }
    JsonArrayBuilder installations = JSON.createArrayBuilder();
    JsonArrayBuilder sensors = JSON.createArrayBuilder();
    for (Line line : lines) {
      OF_SITE.stream()
          .filter(
              title -> !line.cell(title).isEmpty() && !line.cell(title).equals(first.cell(title)))
          .findFirst()
          .ifPresent(
              title -> {
                throw Refusal.invalid(
                    "Line %d has another %s than line %d of the same site. Give different sites different keys."
                        .formatted(line.number, title, first.number));
              });
      String name =
          line.cell("installation").isEmpty()
              ? "Installation " + (lines.indexOf(line) + 1)
              : line.cell("installation");
      String owner = Keys.from(name, "installation-" + line.number);
      installations.add(
          JSON.createObjectBuilder()
              .add("key", owner)
              .add("name", name)
              .add("type", "PV_ARRAY")
              .addAll(fields(line, OF_INSTALLATION, sheet)));
      Arrays.stream(Quantity.values())
          .filter(one -> !line.cell(one.name()).isEmpty())
          .forEach(one -> sensors.add(sensor(owner, one, line.cell(one.name()))));
    }
    JsonObject document = site.add("installations", installations).add("sensors", sensors).build();
    at(first, () -> writer.put(key, document));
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

  private static JsonObjectBuilder fields(Line line, List<String> titles, Sheet sheet) {
    JsonObjectBuilder fields = JSON.createObjectBuilder();
    for (String title : titles) {
      double number = TEXTS.contains(title) ? Double.NaN : sheet.number(line.cell(title));
      if (!Double.isNaN(number)) {
        fields.add(title, number);
      } else if (!line.cell(title).isEmpty()) {
        fields.add(title, line.cell(title));
      }
    }
    return fields;
  }

  private static <T> T at(Line line, Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal refusal) {
      throw Refusal.invalid(
          "The site that begins on line "
              + line.number
              + ": "
              + refusal.detail()
              + " No site was registered.");
    }
  }
}
