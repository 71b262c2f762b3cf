package org.sunkeeper.ejb.exports;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.intake.TableImport;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.Readings;

@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Exports {
  private static final Pattern FILE =
      Pattern.compile("(readings|findings|installations)\\.(csv|xlsx)");

  @Inject Access access;
  @Inject Readings readings;
  @Inject FindingRows findings;
  @Inject InstallationRows installations;

  /** A file that reads its rows as it is written, so it may be of any length. */
  public record Export(
      String fileName,
      TableFormat format,
      List<String> titles,
      Stream<List<@Nullable Object>> rows) {
    public void writeTo(OutputStream out) throws IOException {
      format.write(titles, rows, out);
    }
  }

  public Export of(String siteKey, String file, TimeSpan.Bounds bounds) {
    Site site = access.site(siteKey);
    Matcher name = FILE.matcher(file);
    if (!name.matches()) {
      throw Refusal.because(
          Refusal.Reason.NOT_FOUND, Bundle.beside(Exports.class).text("refusal.noSuchExport"));
    }
    TableFormat format = TableFormat.valueOf(name.group(2).toUpperCase(Locale.ROOT));
    String fileName = site.key() + "-" + file;
    if (name.group(1).equals("findings")) {
      return new Export(
          fileName,
          format,
          FindingRows.TITLES,
          findings.of(site, bounds.in(site.location().zone())).stream());
    }
    if (name.group(1).equals("installations")) {
      return new Export(
          fileName, format, installations.titles(site), installations.of(site).stream());
    }
    List<Sensor> sensors = site.sensors();
    ZoneId zone = site.location().zone();
    TimeSpan span = bounds.in(zone);
    Days days = span.days(ZoneOffset.UTC);
    List<LocalDate> dates =
        sensors.stream()
            .flatMap(sensor -> readings.days(sensor, days.first(), days.last()).stream())
            .distinct()
            .sorted()
            .toList();
    return new Export(
        fileName,
        format,
        Stream.concat(Stream.of(TableImport.EXPORTED_TIME), sensors.stream().map(Sensor::key))
            .toList(),
        dates.stream()
            .flatMap(
                date ->
                    rows(
                        sensors,
                        TimeSpan.of(new Days(date, date), ZoneOffset.UTC).within(span),
                        zone)));
  }

  /** One for each time at which any sensor has a reading, with the values as they were received. */
  private Stream<List<@Nullable Object>> rows(List<Sensor> sensors, TimeSpan day, ZoneId zone) {
    List<Series> columns =
        sensors.stream().map(sensor -> readings.read(sensor, day.from(), day.to())).toList();
    return columns.stream()
        .flatMapToLong(column -> Arrays.stream(column.timesMs()))
        .sorted()
        .distinct()
        .mapToObj(
            timeMs -> {
              List<@Nullable Object> row = new ArrayList<>();
              row.add(
                  DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                      Instant.ofEpochMilli(timeMs).atZone(zone)));
              for (Series column : columns) {
                int at = Arrays.binarySearch(column.timesMs(), timeMs);
                row.add(at < 0 ? null : column.values()[at]);
              }
              return row;
            });
  }
}
