package org.sunkeeper.analytics.crews;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.cleaning.Evidence;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.cleaning.Rain;
import org.sunkeeper.analytics.cleaning.SoilingFindings;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.analytics.readings.Days;

/**
 * A simulated year of 50 sites and 3 crews, with rain. Every policy meets the same weather, keeps
 * to the same working days and hours, and pays for the same roads.
 */
public final class FleetYear {
  private static final int SITES = 50;
  private static final int HISTORY_DAYS = 365;
  private static final int DAYS = 364;
  private static final double PRICE_PER_KWH = 0.12;
  private static final LocalDate START = LocalDate.of(2025, 1, 6);
  private static final Location LOCATION = new Location(37.5, -4.5, ZoneOffset.UTC);

  private final List<Team> teams = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private final double[] rainMm = new double[HISTORY_DAYS + DAYS];
  private final double[] kwhPerKw = new double[HISTORY_DAYS + DAYS];
  private final long seed;

  private record Field(int id, Stop stop, double ratedKw, double ratePerDay, double cost) {}

  public record Bill(double lost, double cleaning, double travel, int cleanings) {
    public double total() {
      return lost + cleaning + travel;
    }
  }

  /** Names the fields that each of a day's shifts cleans. */
  private interface Policy {
    Map<Team, List<Field>> on(int day, Run run);
  }

  /** Sites of 10 to 300 kW that soil at 0.03 to 0.5 % a day, under a Mediterranean sky. */
  public FleetYear(long seed) {
    this.seed = seed;
    Random random = new Random(seed);
    Supplier<Place> somewhere =
        () -> new Place(random.nextDouble(37.1, 37.9), random.nextDouble(-5, -4));
    for (int team = 0; team < 3; team++) {
      teams.add(
          new Team(
              team, somewhere.get(), EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), 8, 0.5));
    }
    for (int id = 0; id < SITES; id++) {
      double ratedKw = 10 * Math.pow(30, random.nextDouble());
      double rate = 0.0003 * Math.pow(0.005 / 0.0003, random.nextDouble());
      fields.add(
          new Field(
              id,
              new Stop(somewhere.get(), 0.5 + ratedKw / 50),
              ratedKw,
              rate,
              30 + 0.5 * ratedKw));
    }
    for (int day = 0; day < rainMm.length; day++) {
      double summer = -Math.cos(2 * Math.PI * (date(day).getDayOfYear() - 10) / 365);
      rainMm[day] =
          random.nextDouble() < 0.03 * (1 - summer) + 0.002 ? random.nextDouble(5, 25) : 0;
      kwhPerKw[day] = (4.6 + 1.5 * summer) * (rainMm[day] > 0 ? 0.3 : random.nextDouble(0.8, 1.15));
    }
  }

  private static LocalDate date(int day) {
    return START.plusDays(day - HISTORY_DAYS);
  }

  /**
   * The fleet's state under one policy. Before the scored year, each site is washed every 60 days.
   */
  private final class Run {
    private final double[] loss = new double[SITES];
    private final List<List<Performance>> seen =
        Stream.<List<Performance>>generate(ArrayList::new).limit(SITES).toList();
    private final List<List<Long>> doneMs =
        Stream.<List<Long>>generate(ArrayList::new).limit(SITES).toList();
    private final int[] lastCleaned = new int[SITES];
    private final Random noise = new Random(seed);
    private double lost;
    private double cleaning;
    private double travel;
    private int cleanings;

    Bill bill(Policy policy) {
      for (int day = 0; day < rainMm.length; day++) {
        if (day >= HISTORY_DAYS) {
          work(day, policy.on(day, this));
        }
        for (Field field : fields) {
          pass(day, field);
        }
      }
      return new Bill(lost, cleaning, travel, cleanings);
    }

    private void work(int day, Map<Team, List<Field>> tours) {
      tours.forEach(
          (team, stops) -> {
            Tour tour = tour(team, stops);
            assertThat(tour.hours()).isLessThanOrEqualTo(team.hoursPerDay());
            assertThat(team.workingDays()).contains(date(day).getDayOfWeek());
            travel += tour.km() * team.costPerKm();
            for (Field field : stops) {
              cleaning += field.cost;
              cleanings++;
              loss[field.id] = 0;
              lastCleaned[field.id] = day;
              doneMs.get(field.id).add(LOCATION.startOf(date(day)).toEpochMilli());
            }
          });
    }

    private void pass(int day, Field field) {
      if (day < HISTORY_DAYS && (day + field.id) % 60 == 0) {
        loss[field.id] = 0;
        lastCleaned[field.id] = day;
      }
      double cleanKwh = field.ratedKw * kwhPerKw[day];
      lost += day < HISTORY_DAYS ? 0 : loss[field.id] * cleanKwh * PRICE_PER_KWH;
      seen.get(field.id)
          .add(
              new Performance(
                  date(day),
                  1 - loss[field.id] + 0.005 * noise.nextGaussian(),
                  0.005,
                  0,
                  cleanKwh));
      // A light rain takes only part of the dirt.
      loss[field.id] =
          rainMm[day] > 0
              ? loss[field.id] * Math.max(0, 1 - rainMm[day] / 10)
              : loss[field.id] + field.ratePerDay;
    }
  }

  private static Tour tour(Team team, List<Field> stops) {
    return Tour.of(team.base(), stops.stream().map(Field::stop).toList());
  }

  /** Gives each field in turn to the crew that it adds the least driving to, if any has room. */
  private Map<Team, List<Field>> dispatch(int day, Stream<Field> wanted) {
    Map<Team, List<Field>> tours = new LinkedHashMap<>();
    teams.stream()
        .filter(team -> team.workingDays().contains(date(day).getDayOfWeek()))
        .forEach(team -> tours.put(team, new ArrayList<>()));
    wanted.forEachOrdered(
        field -> {
          Function<Team, Tour> with =
              team ->
                  tour(team, Stream.concat(tours.get(team).stream(), Stream.of(field)).toList());
          tours.keySet().stream()
              .filter(team -> with.apply(team).hours() <= team.hoursPerDay())
              .min(
                  Comparator.comparing(
                      team -> with.apply(team).km() - tour(team, tours.get(team)).km()))
              .ifPresent(team -> tours.get(team).add(field));
        });
    return tours;
  }

  public Bill everyFixed(int intervalDays) {
    return new Run()
        .bill(
            (day, run) ->
                dispatch(
                    day,
                    fields.stream()
                        .filter(field -> day - run.lastCleaned[field.id] >= intervalDays)
                        .sorted(Comparator.comparing(field -> run.lastCleaned[field.id]))));
  }

  /** It knows the true dirt of every morning, which the plan has to estimate a week ahead. */
  public Bill dirtiestFirst(double fromLoss) {
    return new Run()
        .bill(
            (day, run) ->
                dispatch(
                    day,
                    fields.stream()
                        .filter(field -> run.loss[field.id] >= fromLoss)
                        .sorted(Comparator.comparing(field -> -run.loss[field.id]))));
  }

  /**
   * It plans three weeks from noisy daily readings. The product does so every night; here, to save
   * time, only on Mondays and after rain.
   */
  public Bill planned() {
    List<Plan.Assignment> orders = new ArrayList<>();
    return new Run()
        .bill(
            (day, run) -> {
              if (date(day).getDayOfWeek() == DayOfWeek.MONDAY || rainMm[day - 1] > 0) {
                orders.clear();
                orders.addAll(plan(day, run).assignments());
              }
              return orders.stream()
                  .filter(one -> one.shift().date().equals(date(day)))
                  .collect(
                      Collectors.groupingBy(
                          one -> one.shift().team(),
                          Collectors.mapping(
                              one -> fields.get((int) one.need().id()), Collectors.toList())));
            });
  }

  private Plan plan(int today, Run run) {
    NavigableMap<LocalDate, Double> rain = new TreeMap<>();
    IntStream.range(0, today).forEach(day -> rain.put(date(day), rainMm[day]));
    List<Need> needs = new ArrayList<>();
    for (Field field : fields) {
      Evidence evidence =
          new Evidence(
              LOCATION,
              run.seen.get(field.id),
              new Rain(rain),
              List.of(),
              Set.of(),
              List.of(),
              run.doneMs.get(field.id));
      needs.add(
          new Need(
              field.id,
              field.stop,
              SoilingFindings.of(evidence).outlook(),
              PRICE_PER_KWH,
              field.cost,
              teams));
    }
    Days days = new Days(date(today), date(today + 20));
    return Planner.plan(
        needs, teams.stream().flatMap(team -> team.shifts(days, date -> List.of())).toList(), days);
  }
}
