package org.sunkeeper.ejb.exports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.kinds.FindingRow;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.persistence.cleaning.Soiling;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** The findings of all kinds of installation, as the rows of one table. */
@ApplicationScoped
public class FindingRows {
  static final List<String> TITLES =
      List.of("installation", "name", "finding", "start", "end", "value", "unit", "detail");

  @Inject Kinds kinds;
  @Inject Soilings soilings;

  List<List<@Nullable Object>> of(Site site, TimeSpan span) {
    return site.installations().stream()
        .flatMap(
            one ->
                Stream.concat(kinds.of(one).findings(one, span).stream(), ofDirt(one, span))
                    .map(row -> cells(one, row)))
        .toList();
  }

  private Stream<FindingRow> ofDirt(Installation installation, TimeSpan span) {
    ZoneId zone = installation.site().location().zone();
    Soiling soiling = soilings.of(installation);
    return Stream.concat(
        soiling.days().stream()
            .filter(day -> span.days(zone).contains(day.date()))
            .flatMap(day -> FindingRow.ofDay("soiling ratio", day.date(), day.ratio(), "")),
        soiling.cleanings().stream()
            .filter(one -> span.contains(one.timeMs()))
            .map(
                one ->
                    new FindingRow(
                        "cleaning",
                        Instant.ofEpochMilli(one.timeMs()).atZone(zone).toOffsetDateTime(),
                        null,
                        one.confidence(),
                        "confidence",
                        one.cause() + " " + one.method())));
  }

  private static List<@Nullable Object> cells(Installation installation, FindingRow row) {
    return Arrays.asList(
        installation.key(),
        installation.name(),
        row.finding(),
        row.start() instanceof OffsetDateTime start ? iso(start) : row.start(),
        iso(row.end()),
        row.value(),
        row.unit(),
        row.detail());
  }

  private static @Nullable String iso(@Nullable OffsetDateTime time) {
    return time == null ? null : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
  }
}
