package org.sunkeeper.it.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.sunkeeper.analytics.faults.Simulated.PLANT;
import static org.sunkeeper.analytics.faults.Simulated.at;
import static org.sunkeeper.analytics.faults.Simulated.healthy;
import static org.sunkeeper.analytics.faults.Simulated.scaled;

import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.UserTransaction;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.cleaning.InjectedDirt;
import org.sunkeeper.analytics.crews.Plan;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.History;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.faults.Simulated;
import org.sunkeeper.analytics.faults.controls.Controls;
import org.sunkeeper.analytics.faults.filter.Witnesses;
import org.sunkeeper.analytics.faults.shape.ShapeCheck;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.trough.FieldSimulator;
import org.sunkeeper.analytics.trough.Logged;
import org.sunkeeper.batch.upkeep.ScheduledJob;
import org.sunkeeper.ejb.access.Accounts;
import org.sunkeeper.ejb.faults.FaultModels;
import org.sunkeeper.ejb.models.SiteWork;
import org.sunkeeper.ejb.reports.ScheduledReports;
import org.sunkeeper.ejb.upkeep.JobScheduler;
import org.sunkeeper.ejb.upkeep.Upkeep;
import org.sunkeeper.it.rig.Patience;
import org.sunkeeper.it.rig.TroughSite;
import org.sunkeeper.persistence.faults.FaultEpisode;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.readings.Reading;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.readings.Tally;
import org.sunkeeper.persistence.reports.Report;

/** Inside the real EAR, on PostgreSQL. */
public class ContainerIT extends InTestedEar {
  private static final Instant START = Instant.parse("2024-03-30T00:00:00Z");
  private static final Instant END = START.plus(Duration.ofDays(4));

  @PersistenceContext EntityManager entities;
  @Inject UserTransaction transaction;
  @Inject Plants plants;
  @Inject Readings readings;
  @Inject ChangedDays changedDays;
  @Inject SiteWork work;
  @Inject FaultModels models;
  @Inject JobScheduler scheduler;
  @Inject Upkeep upkeep;
  @Inject Accounts accounts;
  @Inject ScheduledReports scheduledReports;

  @Test
  void theEntitiesMatchTheMigratedSchema() {
    SessionFactory factory = entities.getEntityManagerFactory().unwrap(SessionFactory.class);

    factory.getSchemaManager().validateMappedObjects();
    assertThat(factory.getMetamodel().getEntities())
        .extracting(type -> type.getName())
        .contains("Reading", "ReadingDay", "ModelVersion");
  }

  @Test
  void anyMixOfPostsImportsAndSealsReadsBackLikeAMapAndSoDoesTheView() {
    Sensor sensor = plants.register("mix").sensor("power").orElseThrow();
    Random random = new Random(8);
    NavigableMap<Long, Double> expected = new TreeMap<>();
    for (int round = 0; round < 60; round++) {
      boolean replace = random.nextInt(4) == 0;
      Arrivals arrivals = new Arrivals();
      for (int i = random.nextInt(20); i > 0; i--) {
        // On and around the hours, midnights among them.
        long timeMs =
            START.toEpochMilli() + random.nextInt(1, 96) * 3_600_000L + random.nextInt(-1, 2);
        double value = random.nextInt(3) + 0.1;
        arrivals.add(timeMs, value, 0);
        expected.merge(timeMs, value, (kept, offered) -> replace ? offered : kept);
      }
      switch (random.nextInt(4)) {
        case 0 -> readings.seal(sensor, arrivals, replace, new Tally().of(sensor));
        default -> readings.append(sensor, arrivals, replace, new Tally().of(sensor));
      }
      if (random.nextInt(8) == 0) {
        readings.sealBefore(sensor, LocalDate.of(2024, 3, 30).plusDays(random.nextInt(5)));
      }
      Series stored = readings.read(sensor, START, END);
      assertThat(Arrays.stream(stored.timesMs()).boxed())
          .containsExactlyElementsOf(expected.keySet());
      assertThat(Arrays.stream(stored.values()).boxed())
          .containsExactlyElementsOf(expected.values());
      assertThat(readings.latest(sensor).map(Instant::toEpochMilli))
          .isEqualTo(Optional.ofNullable(expected.floorKey(Long.MAX_VALUE)));
    }
    List<?> view =
        entities
            .createNativeQuery(
                "select cast(extract(epoch from time) * 1000 as bigint) || '=' || value from"
                    + " all_readings where site = 'mix' order by time")
            .getResultList();
    assertThat(view.toString()).isEqualTo(expected.entrySet().toString());
  }

  @Test
  void writersAndSealsAtOnceStoreEachReadingOnce() throws Exception {
    Sensor sensor = plants.register("race").sensor("power").orElseThrow();
    List<Long> stored =
        atOnce(
            6,
            () -> {
              Tally tally = new Tally();
              for (int second = 0; second < 40; second++) {
                Arrivals one = new Arrivals();
                one.add(START.toEpochMilli() + second * 1000L, second, 0);
                readings.append(sensor, one, false, tally.of(sensor));
                readings.sealBefore(sensor, LocalDate.of(2024, 4, 1));
              }
              return tally.counts().stored();
            });

    assertThat(stored.stream().mapToLong(Long::longValue).sum()).isEqualTo(40);
    assertThat(readings.read(sensor, START, END).size()).isEqualTo(40);
  }

  @Test
  void theNightlyJobSealsLooseRows() throws Exception {
    Sensor sensor = plants.register("night").sensor("power").orElseThrow();
    Arrivals one = new Arrivals();
    one.add(START.toEpochMilli() + 5, 1.5, 0);
    readings.append(sensor, one, false, new Tally().of(sensor));
    Supplier<List<Reading>> loose =
        () ->
            entities
                .createQuery("from Reading where key.sensorId = " + sensor.id(), Reading.class)
                .getResultList();
    assertThat(loose.get()).extracting(Reading::value).containsExactly(1.5);

    scheduler.runNow(ScheduledJob.SEAL_PAST_DAYS.name());

    Patience.until("the rows are sealed", () -> loose.get().isEmpty());
    assertThat(readings.read(sensor, START, END).values()).containsExactly(1.5);
  }

  @Test
  void findingsDoNotDependOnTheOrderOfArrival() {
    // Seven days, ten apart: they span several blocks, and are too few to train on.
    PvSamples all = scaled(healthy(70), at(20, 12), at(51, 13), 0.7);
    List<PvSamples> days =
        IntStream.range(0, 7).mapToObj(i -> all.between(at(10 * i, 3), at(10 * i, 23))).toList();
    Site together = plants.register("together");
    Site shuffled = plants.register("shuffled");
    plants.store(together, PvSamples.concat(days));
    work.analyse(together.id());
    for (int i : new int[] {6, 3, 0, 5, 1, 4, 2}) {
      plants.store(shuffled, days.get(i));
      work.analyse(shuffled.id());
    }

    assertThat(plants.traces(shuffled))
        .usingRecursiveComparison()
        .isEqualTo(plants.traces(together));
    for (Site site : List.of(together, shuffled)) {
      assertThat(plants.episodes(site))
          .extracting(
              FaultEpisode::faultClass,
              episode -> episode.start().toEpochMilli(),
              FaultEpisode::ongoing)
          .containsExactly(tuple(FaultClass.modulesOut(3), at(20, 12), false));
    }
  }

  @Test
  void aScheduledTrainingReplacesTheModelOnlyIfItIsNoWorse() throws Exception {
    Site site = plants.register("weekly");
    PvSamples clean = healthy(40);
    plants.store(site, clean);
    work.analyse(site.id());
    assertThat(plants.versions(site))
        .extracting(ModelVersion::number, ModelVersion::inUse)
        .containsExactly(tuple(1, false), tuple(2, true));

    // The days that are learned from get a shade that the held-out days do not have.
    plants.store(
        site,
        scaled(
            clean, t -> t < at(32, 0) && (t - at(0, 0)) % 86_400_000 < 12 * 3_600_000 ? 0.85 : 1));
    scheduler.runNow(ScheduledJob.RETRAIN.name());
    Patience.until("the job has trained", () -> plants.versions(site).size() == 3);
    assertThat(plants.versions(site))
        .filteredOn(ModelVersion::inUse)
        .extracting(ModelVersion::number)
        .containsExactly(2);

    plants.store(site, clean);
    work.retrain(site.id());
    assertThat(plants.versions(site))
        .filteredOn(ModelVersion::inUse)
        .extracting(ModelVersion::number)
        .containsExactly(4);
  }

  @Test
  void theScheduleCalibratesALoopOnceOnTheSameDays() throws Exception {
    Site site = plants.registerLoop("loop");
    plants.store(
        site,
        Logged.controlled(TroughSite.FIRST_DAY, FieldSimulator.acurex(0.65, 1), true, 1)
            .readings());
    work.analyse(site.id());

    scheduler.runNow(ScheduledJob.RETRAIN.name());
    Patience.until("the job has calibrated", () -> plants.versions(site).size() == 2);
    work.retrain(site.id());

    assertThat(plants.versions(site))
        .extracting(ModelVersion::inUse, version -> version.provenance().basis())
        .containsExactly(tuple(false, Basis.SIMULATED), tuple(true, Basis.MEASURED));
  }

  @Test
  void theSchedulePlansAndWritesEachReportOnce() throws Exception {
    Site site = plants.register("office");
    plants.store(
        site,
        InjectedDirt.steady(
                PLANT.location(), Simulated.FIRST_DAY, Simulated.FIRST_DAY.plusDays(60), 0.003, 20)
            .on(healthy(60)));
    work.analyse(site.id());
    plants.addCrew(site);

    scheduler.runNow(ScheduledJob.PLAN_CLEANINGS.name());
    scheduler.runNow(ScheduledJob.WRITE_REPORTS.name());
    Patience.until(
        "both jobs have run",
        () -> plants.misfit(site) != null && plants.reportPeriods(site).size() == 2);
    scheduledReports.writeMissing();

    assertThat(plants.misfit(site)).isEqualTo(Plan.Reason.READINGS_TOO_OLD);
    assertThat(plants.reportPeriods(site)).containsExactly(Report.Period.WEEK, Report.Period.MONTH);
  }

  @Test
  void concurrentCallsOfAModelGiveTheSameAnswers() throws Exception {
    PvSamples samples = scaled(healthy(20), at(18, 12), at(19, 12), 0.6);
    byte[] model =
        models
            .train(PLANT, new History(PLANT, samples, List.of()), true, Optional.empty())
            .content();
    Witnesses witnesses =
        Witnesses.of(ShapeCheck.NONE, samples.surveys(PLANT, Controls.NONE), List.of(), List.of());
    Callable<List<AnalysedDay>> call =
        () -> models.analyse(PLANT, model, samples, witnesses, List.of(), null);
    List<AnalysedDay> alone = call.call();

    assertThat(atOnce(8, call))
        .allSatisfy(answer -> assertThat(answer).usingRecursiveComparison().isEqualTo(alone));
  }

  @Test
  void readingsAndTheirChangedDaysAreUndoneTogether() throws Exception {
    Site site = plants.register("undone");
    work.analyse(site.id());
    transaction.begin();
    plants.store(site, healthy(1));
    assertThat(changedDays.siteIds()).contains(site.id());
    transaction.rollback();

    assertThat(changedDays.siteIds()).doesNotContain(site.id());
    assertThat(readings.latest(site.sensor("power").orElseThrow())).isEmpty();
  }

  @Test
  void useCasesRefuseACallerWithoutTheirRole() {
    assertThatThrownBy(upkeep::retrain).isInstanceOf(EJBAccessException.class);
    assertThatThrownBy(accounts::all).isInstanceOf(EJBAccessException.class);
  }

  private static <T> List<T> atOnce(int threads, Callable<T> call) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> result : pool.invokeAll(Collections.nCopies(threads, call))) {
        results.add(result.get());
      }
      return results;
    } finally {
      pool.shutdown();
    }
  }
}
