package org.sunkeeper.analytics.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Days;

/** On made-up episodes of 1 kW arrays at Greenwich, where noon is about 12:00. */
class TriageTest {
  private static final Location PLACE = new Location(40, 0, ZoneOffset.UTC);
  private static final LocalDate FIRST = LocalDate.of(2024, 4, 1);
  private static final Days ANALYSED = new Days(FIRST, FIRST.plusDays(72));
  private static final FaultClass OUTAGE = FaultClass.OUTAGE;

  private final Map<String, List<ArrayLoss>> losses = new LinkedHashMap<>();
  private final Set<String> spared = new HashSet<>();
  private AlarmFloor floor = AlarmFloor.DEFAULT;

  private static Instant at(int day, double hour) {
    return PLACE.startOf(FIRST.plusDays(day)).plusSeconds(Math.round(hour * 3600));
  }

  private ArrayLoss add(
      String array, FaultClass what, Instant from, Instant to, double kwh, Problem.Phase phase) {
    double share = what.lossShare(new PvArray(4, 1, 250, 30, 180, OptionalDouble.empty()));
    ArrayLoss loss =
        new ArrayLoss(
            new Problem(
                AlarmKind.PV_FAULT,
                array,
                from,
                to,
                phase,
                new Problem.Account(
                    Symptom.urgencyOf(what).orElse(Urgency.CHECK),
                    what.words(),
                    "",
                    "/" + array,
                    share,
                    phase == Problem.Phase.OVER ? null : 0.01,
                    kwh)),
            what,
            1000,
            false);
    losses.computeIfAbsent(array, key -> new ArrayList<>()).add(loss);
    return loss;
  }

  private ArrayLoss over(String array, FaultClass what, Instant from, Instant to, double kwh) {
    return add(array, what, from, to, kwh, Problem.Phase.OVER);
  }

  private ArrayLoss ongoing(String array, FaultClass what, Instant from, Instant to, double kwh) {
    return add(array, what, from, to, kwh, Problem.Phase.PRESENT);
  }

  private void lateStarts(String array, int times, double kwh) {
    for (int day = 0; day < times; day++) {
      over(array, FaultClass.LATE_START, at(5 * day, 7), at(5 * day, 9.5), kwh);
    }
  }

  private ArrayTriage triage(String array) {
    return new ArrayTriage(losses.getOrDefault(array, List.of()), ANALYSED, floor, PLACE);
  }

  private LossVerdict verdict(ArrayLoss loss) {
    return triage(loss.problem().subject()).verdict(loss);
  }

  /** Those that raise an alarm at a site of the arrays a to e. */
  private List<Incident> grave(Instant asOf) {
    Map<String, ArrayTriage> arrays = new LinkedHashMap<>();
    Stream.of("a", "b", "c", "d", "e").forEach(key -> arrays.put(key, triage(key)));
    return new SiteTriage(arrays, floor, PLACE, (key, symptom, from, to) -> spared.contains(key))
        .incidents(asOf, loss -> false).stream().filter(one -> !one.minor()).toList();
  }

  private List<String> headlines(Instant asOf) {
    return grave(asOf).stream()
        .map(
            one ->
                one.problem().subject()
                    + ":"
                    + one.problem().account().headline()
                    + " "
                    + one.problem().phase())
        .toList();
  }

  @Test
  void theDefaultFloorGrowsWithTheRatingAndAChosenOneIsMoney() {
    assertThat(AlarmFloor.DEFAULT.kwh(1000)).isEqualTo(2.5);
    assertThat(AlarmFloor.DEFAULT.kwh(20e6)).isEqualTo(5000);
    assertThat(AlarmFloor.of(OptionalDouble.of(50), 0.25).kwh(20e6)).isEqualTo(200);
    assertThat(AlarmFloor.of(OptionalDouble.of(0), 0).kwh(1000)).isZero();
    assertThat(AlarmFloor.of(OptionalDouble.of(50), 0)).isEqualTo(AlarmFloor.DEFAULT);
  }

  @Test
  void aFinishedLossIsJudgedByItsCostAndAnOngoingOneByWhatLeavingItWouldCost() {
    assertThat(verdict(over("a", OUTAGE, at(1, 10), at(1, 13), 2)))
        .isEqualTo(LossVerdict.BELOW_FLOOR);
    assertThat(verdict(over("a", OUTAGE, at(2, 10), at(2, 15), 3)))
        .isEqualTo(LossVerdict.WORTH_A_VISIT);
    ArrayLoss fifth = ongoing("b", FaultClass.underperformance(0.2), at(3, 10), at(3, 11), 0.1);
    assertThat(verdict(fifth)).isEqualTo(LossVerdict.WORTH_A_VISIT);
    assertThat(verdict(ongoing("c", FaultClass.SHADING, at(3, 16), at(3, 17), 0.2)))
        .isEqualTo(LossVerdict.BELOW_FLOOR);

    floor = AlarmFloor.of(OptionalDouble.of(10), 0.1);
    assertThat(verdict(fifth)).isEqualTo(LossVerdict.BELOW_FLOOR);
  }

  @Test
  void shadeByDesignIsNeitherAlarmNorPatternAndSmallUnderperformanceIsNoFault() {
    for (int day = 0; day < 9; day++) {
      over("a", FaultClass.FIXED_SHADE, at(day, 8), at(day, 10), 50);
    }

    assertThat(grave(at(9, 0))).isEmpty();
    assertThat(triage("a").patterns(ANALYSED)).isEmpty();
    assertThat(Symptom.urgencyOf(FaultClass.SNOW)).contains(Urgency.ATTENTION);
    assertThat(Symptom.urgencyOf(FaultClass.underperformance(0.07))).contains(Urgency.ATTENTION);
    assertThat(Symptom.urgencyOf(FaultClass.underperformance(0.2))).contains(Urgency.FAULT);
  }

  @Test
  void cheapLateStartsAreOneEntryScaledToAYearAndNoAlarm() {
    lateStarts("a", 10, 0.2);

    assertThat(triage("a").patterns(new Days(ANALYSED.last(), ANALYSED.last())))
        .singleElement()
        .satisfies(
            pattern -> {
              assertThat(pattern.occurrences()).hasSize(10);
              // 2 kWh in a fifth of a year.
              assertThat(pattern.kwhPerYear()).isCloseTo(10, within(1e-9));
            });
    assertThat(grave(at(72, 0))).isEmpty();
  }

  @Test
  void costlyPatternsAreOneAlarmForTheSite() {
    lateStarts("a", 12, 3);
    assertThat(headlines(at(72, 0)))
        .containsExactly("a:Late starts of the inverter: 12 times within a year PRESENT");

    Stream.of("b", "c", "d", "e").forEach(key -> lateStarts(key, 12, 3));
    assertThat(headlines(at(72, 0)))
        .containsExactly(
            ":Late starts of the inverter: 60 times within a year, at 5 arrays PRESENT");
  }

  @Test
  void anArrayThatStartsLateIsWaitedForOnlyInTheMorning() {
    Stream.of("a", "b", "c").forEach(key -> lateStarts(key, 3, 0.2));

    assertThat(verdict(ongoing("a", FaultClass.OPEN_CIRCUIT, at(20, 7), at(20, 10), 1)))
        .isEqualTo(LossVerdict.USUAL_SO_FAR);
    assertThat(verdict(ongoing("b", FaultClass.OPEN_CIRCUIT, at(20, 7), at(20, 11), 1)))
        .isEqualTo(LossVerdict.WORTH_A_VISIT);
    assertThat(verdict(ongoing("c", OUTAGE, at(20, 9), at(20, 10), 1)))
        .isEqualTo(LossVerdict.WORTH_A_VISIT);
    assertThat(verdict(ongoing("d", OUTAGE, at(20, 7), at(20, 8), 1)))
        .isEqualTo(LossVerdict.WORTH_A_VISIT);
  }

  @Test
  void anOutageOfNearlyAllIsOneWithTheSummedCostThoughEachIsSmall() {
    Stream.of("a", "b", "c").forEach(key -> over(key, OUTAGE, at(1, 11), at(1, 13), 1));
    over("d", FaultClass.OPEN_CIRCUIT, at(1, 11.5), at(1, 13), 1);
    spared.add("e");

    assertThat(headlines(at(2, 0))).containsExactly(":No power at 4 of 5 arrays OVER");
    assertThat(grave(at(2, 0)).get(0).problem().account().lostKwh()).isEqualTo(4);
    assertThat(grave(at(2, 0)).get(0).subjects()).containsExactly("a", "b", "c", "d");
  }

  @Test
  void twoOutagesAreTheSitesOnlyUntilAnotherArrayIsSeenWorking() {
    Stream.of("a", "b").forEach(key -> ongoing(key, OUTAGE, at(1, 11), at(1, 13), 1));
    assertThat(headlines(at(1, 13))).containsExactly(":Outage at 2 of 5 arrays PRESENT");

    spared.add("e");
    assertThat(headlines(at(1, 13))).containsExactly("a:Outage PRESENT", "b:Outage PRESENT");
  }

  @Test
  void anArrayThatStaysDeadGetsItsOwnAlarmAndNothingIsCountedTwice() {
    Stream.of("a", "b", "c", "d").forEach(key -> over(key, OUTAGE, at(1, 11), at(2, 11), 4));
    ongoing("e", OUTAGE, at(1, 11), at(4, 11), 13);

    assertThat(grave(at(4, 11)))
        .extracting(
            one -> one.problem().subject(),
            one -> one.problem().start(),
            one -> one.problem().phase(),
            one -> one.problem().account().lostKwh())
        .containsExactly(
            tuple("", at(1, 11), Problem.Phase.OVER, 20.0),
            tuple("e", at(2, 11), Problem.Phase.PRESENT, 9.0));
  }

  @Test
  void anArrayWhoseReadingsAreYetToComeIsAwaitedForADay() {
    Stream.of("a", "b", "c", "d").forEach(key -> over(key, OUTAGE, at(1, 11), at(2, 11), 4));
    ongoing("e", OUTAGE, at(1, 11), at(1, 17), 3);

    assertThat(headlines(at(2, 17))).containsExactly(":Outage at all 5 arrays PRESENT");
    assertThat(headlines(at(3, 17)))
        .containsExactly(":Outage at all 5 arrays OVER", "e:Outage PRESENT");
  }

  @Test
  void anArraysOwnFaultOutlastsTheSitesOutageWhoseClassMayChangeOvernight() {
    over("a", FaultClass.modulesOut(1), at(0, 8), at(9, 11), 9);
    over("b", FaultClass.OPEN_CIRCUIT, at(9, 11), at(9, 17), 3);
    ongoing("b", OUTAGE, at(10, 7), at(14, 11), 17);
    Stream.of("a", "c", "d", "e").forEach(key -> ongoing(key, OUTAGE, at(9, 11), at(14, 11), 20));

    assertThat(headlines(at(14, 11)))
        .containsExactly(":Outage at all 5 arrays PRESENT", "a:1 module out PRESENT");
  }

  @Test
  void aLateStartDoesNotEndTheFaultThatItHidesHoweverSmallItsPieces() {
    over("a", FaultClass.modulesOut(1), at(20, 10), at(21, 17), 1.5);
    over("a", FaultClass.LATE_START, at(22, 7), at(22, 9), 0.2);
    over("a", FaultClass.modulesOut(1), at(22, 9), at(23, 17), 1.5);
    ongoing("a", FaultClass.LATE_START, at(24, 7), at(24, 9), 0.2);

    assertThat(headlines(at(24, 9)))
        .containsExactly("a:1 module out OVER", "a:1 module out PRESENT");
  }

  @Test
  void oneArrayThatNeverStartsDoesNotMakeTheOthersLateStartAnAlarm() {
    Stream.of("a", "b", "c", "d")
        .forEach(key -> over(key, FaultClass.LATE_START, at(1, 7), at(1, 8), 0.1));
    ongoing("e", FaultClass.OPEN_CIRCUIT, at(1, 7), at(1, 17), 5);

    assertThat(headlines(at(1, 17))).containsExactly("e:Open circuit PRESENT");
  }
}
