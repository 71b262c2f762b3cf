package org.sunkeeper.ejb.setup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.columns.FileProposal;
import org.sunkeeper.analytics.columns.Prospect;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.formats.Spool;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.formats.UnreadableFile;
import org.sunkeeper.analytics.intake.FileSample;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.UploadedTables;
import org.sunkeeper.ejb.intake.Imports;
import org.sunkeeper.ejb.kinds.OutputTrial;
import org.sunkeeper.ejb.kinds.RatedPlane;
import org.sunkeeper.ejb.plant.InstallationKind;
import org.sunkeeper.ejb.plant.Kinds;
import org.sunkeeper.ejb.plant.SiteSpec;
import org.sunkeeper.ejb.plant.SiteWriter;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.Horizon;

/** The steps of the registration wizard. None of them stores anything. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Setup {
  @Inject Clock clock;
  @Inject Kinds kinds;

  /**
   * The days that were read of a file.
   *
   * @param whole false if it is so long that only its beginning was read
   */
  public record Extent(Days days, boolean whole) {}

  /**
   * What would come of a site and its file.
   *
   * @param skipped what its sensors do not allow, and what would
   * @param output null for a kind that has none, or without a sensor of it
   * @param plot null if there was no reading
   */
  public record Trial(
      List<String> skipped,
      List<Concern> concerns,
      @Nullable OutputTrial output,
      @Nullable Plot plot) {}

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

  /** For the site's first installation. */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public FileProposal propose(Request<SiteSpec> request, Spool file) {
    Site site = SiteWriter.draft(request.get());
    Installation installation = site.installations().get(0);
    InstallationKind kind = kinds.of(installation);
    Prospect prospect =
        new Prospect(
            kind.description().needs().stream()
                .flatMap(need -> need.quantities().stream())
                .collect(Collectors.toSet()),
            kind.ratedPlane(installation).map(RatedPlane::ratedW).orElse(0.0));
    return UploadedTables.read(
        file.file(),
        tables -> {
          FilePreview preview = FilePreview.of(tables);
          return FileProposal.of(preview, sample(tables, preview, site), site.location(), prospect);
        });
  }

  /** What cannot be read of all columns may yet be of those that are chosen. */
  private Map<FileColumn, Series> sample(List<Tables.Table> tables, FilePreview preview, Site site)
      throws IOException {
    try {
      return FileSample.ofEveryColumn(tables, preview, site.location().zone(), options());
    } catch (UnreadableFile unreadable) {
      return Map.of();
    }
  }

  /** Refuses what importing would refuse. Empty if the sensors have no reading in it. */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public Optional<Extent> extent(Request<SiteSpec> request, Spool file) {
    Site site = SiteWriter.draft(request.get());
    TrialReadings read = read(site, file);
    return read.days(site.location()).map(days -> new Extent(days, read.whole()));
  }

  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public Trial tryOut(Request<SiteSpec> request, Spool file) {
    Site site = SiteWriter.draft(request.get());
    TrialReadings read = read(site, file);
    Installation installation = site.installations().get(0);
    InstallationKind kind = kinds.of(installation);
    Optional<OutputTrial> output = kind.trial(installation, read.bySensorKey());
    Set<String> misread =
        output.stream()
            .flatMap(one -> one.remarks().stream())
            .filter(remark -> remark.mend().isPresent())
            .map(OutputTrial.Remark::sensorKey)
            .collect(Collectors.toSet());
    return new Trial(
        kind.skipped(installation),
        new FileCheck(site, one -> kinds.of(one).ratedPlane(one), read, misread)
            .concerns(() -> Zones.at(site.location().place()), clock.instant()),
        output.orElse(null),
        Plot.of(site, output, read).orElse(null));
  }

  private TrialReadings read(Site site, Spool file) {
    return UploadedTables.read(
        file.file(), tables -> TrialReadings.of(tables, site, options(), TrialReadings.MOST));
  }

  /** They leave out what an import rejects as yet to come. */
  private ImportOptions options() {
    return ImportOptions.NONE.withLatest(clock.instant().plus(Horizon.TOLERANCE));
  }
}
