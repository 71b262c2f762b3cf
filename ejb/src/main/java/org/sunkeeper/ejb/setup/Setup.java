package org.sunkeeper.ejb.setup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.formats.Spool;
import org.sunkeeper.analytics.intake.FileSample;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.UploadedTables;
import org.sunkeeper.ejb.intake.ImportOptionsReader;
import org.sunkeeper.ejb.intake.Imports;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.ejb.plant.SiteSpec;
import org.sunkeeper.ejb.plant.SiteWriter;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;

/** The steps of the registration wizard. None of them stores anything. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Setup {
  @Inject Clock clock;
  @Inject Kinds kinds;

  /** A file's columns, and what each seems to hold. */
  public record Proposal(FilePreview preview, List<Optional<ColumnGuess>> guesses) {}

  /**
   * What would come of a site and its file.
   *
   * @param skipped what its sensors do not allow, and what would
   * @param day of the plotted sensor, as it was received
   * @param days all that were looked at, or null if there was no reading
   */
  public record Trial(
      List<String> skipped,
      List<Concern> concerns,
      String plottedKey,
      Series day,
      @Nullable Days days) {}

  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public ZoneId zoneAt(Place place) {
    return Zones.at(place);
  }

  /** Refuses what registering would refuse. */
  public void check(Request<SiteSpec> request) {
    SiteWriter.draft(request.get());
  }

  /** The caller closes it, which deletes the file. */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public Spool keep(InputStream content) {
    return Spool.of(content, Imports::checkSize);
  }

  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public Proposal propose(Spool file) {
    FilePreview preview = UploadedTables.read(file.file(), FilePreview::of);
    return new Proposal(preview, ColumnGuess.of(preview.columns()));
  }

  public Trial tryOut(Request<SiteSpec> request, Spool file) {
    Site site = SiteWriter.draft(request.get());
    Map<String, Series> read =
        UploadedTables.read(
            file.file(),
            tables ->
                FileSample.of(
                    tables,
                    site.sensors().stream()
                        .collect(Collectors.toMap(Sensor::key, Sensor::fileColumn)),
                    site.location().zone(),
                    ImportOptionsReader.usualAt(site)));
    List<String> skipped =
        site.installations().stream()
            .flatMap(one -> kinds.of(one).skipped(one).stream())
            .distinct()
            .toList();
    Optional<Sensor> plotted =
        site.sensors().stream()
            .filter(sensor -> read.containsKey(sensor.key()))
            .min(
                Comparator.comparing((Sensor sensor) -> sensor.installation().isEmpty())
                    .thenComparing(Sensor::quantity));
    Series all = plotted.map(sensor -> read.get(sensor.key())).orElse(Series.EMPTY);
    Location location = site.location();
    return new Trial(
        skipped,
        new FileCheck(site, one -> kinds.of(one).ratedPlane(one), read)
            .concerns(() -> Zones.at(location.place()), clock.instant()),
        plotted.map(Sensor::key).orElse(""),
        liveliestDay(all, location),
        all.size() == 0
            ? null
            : new Days(
                location.dateOf(all.timesMs()[0]), location.dateOf(all.timesMs()[all.size() - 1])));
  }

  /** A typical one among those with most change. A file with a value a day is shown whole. */
  private static Series liveliestDay(Series all, Location location) {
    List<Series> days =
        Arrays.stream(all.timesMs())
            .mapToObj(location::dateOf)
            .distinct()
            .map(
                date ->
                    all.between(
                        location.startOf(date).toEpochMilli(),
                        location.startOf(date.plusDays(1)).toEpochMilli()))
            .filter(day -> day.size() > 3)
            .sorted(
                Comparator.comparing(
                    day -> Quantiles.of(day.values(), 0.8) - Quantiles.of(day.values(), 0.2)))
            .toList();
    return days.isEmpty() ? all : days.get(days.size() * 9 / 10);
  }
}
