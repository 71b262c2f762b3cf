package org.sunkeeper.analytics.crews;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.cleaning.Steady;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.analytics.readings.Days;

class PlannerTest {
  private static final Place BASE = new Place(37, -5);
  private static final Days WEEK = new Days(Steady.SUNDAY.plusDays(1), Steady.SUNDAY.plusDays(7));
  private static final Team MONDAYS = new Team(1, BASE, Set.of(DayOfWeek.MONDAY), 8, 0.5);
  private static final Team TWO_DAYS =
      new Team(2, BASE, Set.of(DayOfWeek.MONDAY, DayOfWeek.TUESDAY), 8, 0.5);

  /** An array that earns 100 a day and costs 50 to clean. A degree is 145 km of road. */
  private static Need need(long id, double loss, double degreesNorth, double hours, Team... teams) {
    return new Need(
        id,
        new Stop(new Place(37 + degreesNorth, -5), hours),
        Steady.outlook(loss, 0.002, 1000, 0),
        0.1,
        50,
        List.of(teams));
  }

  private static Plan plan(Team team, List<Stop> fixedOnMonday, Need... needs) {
    return Planner.plan(
        List.of(needs),
        team.shifts(WEEK, date -> date.equals(WEEK.first()) ? fixedOnMonday : List.of()).toList(),
        WEEK);
  }

  @Test
  void theDirtiestGoesFirstAndACleanOneWaits() {
    Plan plan =
        plan(
            TWO_DAYS,
            List.of(),
            need(1, 0.1, 0.1, 5, TWO_DAYS),
            need(2, 0.2, 0.1, 5, TWO_DAYS),
            need(3, 0, 0.1, 1, TWO_DAYS));

    assertThat(plan.assignments())
        .extracting(one -> one.need().id(), one -> one.shift().date().getDayOfWeek())
        .containsExactlyInAnyOrder(tuple(2L, DayOfWeek.MONDAY), tuple(1L, DayOfWeek.TUESDAY));
    assertThat(plan.misfits()).isEmpty();
  }

  @Test
  void neighboursShareADrive() {
    Plan plan =
        plan(
            TWO_DAYS,
            List.of(),
            need(1, 0.2, 0.5, 2, TWO_DAYS),
            need(2, 0.2, -0.5, 2, TWO_DAYS),
            need(3, 0.2, 0.51, 2, TWO_DAYS),
            need(4, 0.2, -0.51, 2, TWO_DAYS));

    assertThat(
            plan.assignments().stream()
                .collect(
                    Collectors.groupingBy(
                        one -> one.shift().date(),
                        Collectors.mapping(one -> one.need().id(), Collectors.toSet())))
                .values())
        .containsExactlyInAnyOrder(Set.of(1L, 3L), Set.of(2L, 4L));
  }

  @Test
  void whatPeopleHaveFixedTakesUpItsDay() {
    Plan plan = plan(TWO_DAYS, List.of(new Stop(BASE, 7)), need(1, 0.2, 0.1, 2, TWO_DAYS));

    assertThat(plan.assignments())
        .extracting(one -> one.shift().date().getDayOfWeek())
        .containsExactly(DayOfWeek.TUESDAY);
  }

  @Test
  void workThatDoesNotFitHasItsReason() {
    Plan plan =
        plan(
            MONDAYS,
            List.of(),
            need(1, 0.3, 0, 6, MONDAYS),
            need(2, 0.2, 0, 6, MONDAYS),
            need(3, 0.2, 0, 1),
            need(4, 0.4, 2, 1, MONDAYS),
            need(5, 0.2, 0, 9, MONDAYS));

    assertThat(plan.misfits())
        .extracting(one -> one.need().id(), Plan.Misfit::reason)
        .containsExactlyInAnyOrder(
            tuple(2L, Plan.Reason.CREWS_FULL),
            tuple(3L, Plan.Reason.NO_CREW),
            tuple(4L, Plan.Reason.TOO_FAR),
            tuple(5L, Plan.Reason.TOO_LONG));
  }

  @Property(seed = "1", tries = 10)
  void noDayOverrunsAndAProblemHasOneAnswer(@ForAll long seed) {
    Random random = new Random(seed);
    Need[] needs =
        LongStream.range(0, 7)
            .mapToObj(
                id ->
                    need(
                        id,
                        random.nextDouble(0.1, 0.3),
                        random.nextDouble(-0.4, 0.4),
                        random.nextDouble(1, 5),
                        TWO_DAYS))
            .toArray(Need[]::new);

    Plan plan = plan(TWO_DAYS, List.of(), needs);

    assertThat(
            plan.assignments().stream()
                .collect(
                    Collectors.groupingBy(
                        one -> one.shift().date(),
                        Collectors.mapping(one -> one.need().stop(), Collectors.toList())))
                .values())
        .hasSize(2)
        .allSatisfy(stops -> assertThat(Tour.of(BASE, stops).hours()).isLessThanOrEqualTo(8));
    assertThat(plan.assignments().size() + plan.misfits().size()).isEqualTo(needs.length);
    assertThat(plan(TWO_DAYS, List.of(), needs)).usingRecursiveComparison().isEqualTo(plan);
  }

  @Property(seed = "2", tries = 100)
  void aTourIsWithinATenthOfTheShortest(@ForAll long seed, @ForAll @IntRange(max = 6) int count) {
    Random random = new Random(seed);
    List<Place> places =
        Stream.generate(() -> new Place(random.nextDouble(36, 38), random.nextDouble(-6, -4)))
            .limit(count)
            .toList();

    Tour tour = Tour.of(BASE, places.stream().map(place -> new Stop(place, 1)).toList());

    assertThat(tour.order())
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, count).boxed().toList());
    assertThat(tour.km())
        .isBetween(shortestKm(BASE, places) - 1e-6, 1.1 * shortestKm(BASE, places));
  }

  private static double shortestKm(Place from, List<Place> left) {
    return left.stream()
        .mapToDouble(
            next ->
                from.roadKmTo(next)
                    + shortestKm(next, left.stream().filter(other -> !other.equals(next)).toList()))
        .min()
        .orElse(from.roadKmTo(BASE));
  }
}
