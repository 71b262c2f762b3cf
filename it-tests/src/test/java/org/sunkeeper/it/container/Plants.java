package org.sunkeeper.it.container;

import static org.sunkeeper.analytics.faults.Simulated.PLANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.crews.Plan;
import org.sunkeeper.analytics.crews.Team;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.trough.LoopReadings;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.SiteDocuments;
import org.sunkeeper.ejb.plant.SiteWriter;
import org.sunkeeper.it.rig.SiteJson;
import org.sunkeeper.it.rig.TroughSite;
import org.sunkeeper.persistence.crews.Crew;
import org.sunkeeper.persistence.crews.Crews;
import org.sunkeeper.persistence.crews.Misfits;
import org.sunkeeper.persistence.faults.FaultEpisode;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.PvDays;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.models.ModelVersions;
import org.sunkeeper.persistence.models.Purpose;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.readings.Tally;
import org.sunkeeper.persistence.reports.Report;
import org.sunkeeper.persistence.reports.Reports;

/** Sets up simulated sites inside the server, below the access checks. */
@ApplicationScoped
@Transactional
public class Plants {
  @Inject SiteWriter writer;
  @Inject SiteDocuments documents;
  @Inject Readings readings;
  @Inject PvDays days;
  @Inject FaultEpisodes episodes;
  @Inject ModelVersions versions;
  @Inject Crews crews;
  @Inject Misfits misfits;
  @Inject Reports reports;

  public Site register(String key) {
    Site site = writer.put(key, documents.request(JsonText.object(SiteJson.of(PLANT, true))).get());
    site.installations();
    return site;
  }

  public Site registerLoop(String key) {
    Site site = writer.put(key, documents.request(JsonText.object(TroughSite.field(1))).get());
    site.installations();
    return site;
  }

  public void store(Site site, PvSamples samples) {
    Map.of("power", samples.powerW(), "poa", samples.irradianceWm2(), "module", samples.moduleC())
        .forEach((key, values) -> store(site, key, new Series(samples.timesMs(), values)));
  }

  public void store(Site site, LoopReadings read) {
    Map.of(
            "inlet",
            read.inletC(),
            "out1",
            read.outletC(),
            "flow1",
            read.flow().map(m3S -> 1000 * m3S),
            "dni",
            read.dniWM2(),
            "air",
            read.airC())
        .forEach((key, series) -> store(site, key, series));
  }

  private void store(Site site, String key, Series series) {
    Sensor sensor = site.sensor(key).orElseThrow();
    Arrivals arrivals = new Arrivals();
    IntStream.range(0, series.size())
        .forEach(i -> arrivals.add(series.timesMs()[i], series.values()[i], 0));
    readings.seal(sensor, arrivals, true, new Tally().of(sensor));
  }

  public List<Trace> traces(Site site) {
    return days.traces(site.installations().get(0), Days.ALL);
  }

  public List<FaultEpisode> episodes(Site site) {
    return episodes.overlapping(
        site.installations().get(0), TimeSpan.ALL.from(), TimeSpan.ALL.to());
  }

  /** Oldest first. */
  public List<ModelVersion> versions(Site site) {
    return versions.all(site.installations().get(0), Purpose.MAIN);
  }

  public void addCrew(Site site) {
    Crew crew = new Crew(site.key());
    crew.describe(
        "Crew",
        new Team(0, site.location().place(), Set.of(DayOfWeek.MONDAY), 8, 0),
        List.of(site));
    crews.save(crew);
  }

  public Plan.Reason misfit(Site site) {
    return misfits.all().get(site.installations().get(0).id());
  }

  /** Of the reports on this site alone, oldest first. */
  public List<Report.Period> reportPeriods(Site site) {
    return reports.all().stream()
        .filter(report -> report.siteIds().equals(Set.of(site.id())))
        .map(Report::period)
        .toList();
  }
}
