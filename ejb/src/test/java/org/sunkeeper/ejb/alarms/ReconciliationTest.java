package org.sunkeeper.ejb.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.alarms.AlarmAction;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.analytics.alarms.Incident;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.alarms.Symptom;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.analytics.ledger.Amount;
import org.sunkeeper.persistence.access.Actor;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.Downtime;
import org.sunkeeper.persistence.plant.Site;

class ReconciliationTest {
  private static final Instant ORIGIN = Instant.parse("2024-06-01T00:00:00Z");

  private final Site site = new Site("roof");
  private final List<Alarm> alarms = new ArrayList<>();
  private final List<Downtime> downtimes = new ArrayList<>();
  private final List<AlarmAction> news = new ArrayList<>();

  private static Instant day(double day) {
    return ORIGIN.plusSeconds(Math.round(day * 86_400));
  }

  private static Problem problem(
      AlarmKind kind, double from, double to, Problem.Phase phase, double size) {
    return new Problem(
        kind,
        "array",
        day(from),
        day(to),
        phase,
        new Problem.Account(Urgency.FAULT, "Size " + size, "", "/", size, 1.0, to - from));
  }

  private static Problem ongoing(double from, double to) {
    return problem(AlarmKind.PV_FAULT, from, to, Problem.Phase.PRESENT, 0.1);
  }

  private static Problem over(double from, double to) {
    return problem(AlarmKind.PV_FAULT, from, to, Problem.Phase.OVER, 0.1);
  }

  private void on(double today, Problem... problems) {
    weigh(today, Stream.of(problems).map(Incident::of).toArray(Incident[]::new));
  }

  private static Incident minor(Problem problem) {
    return new Incident(problem, true, List.of());
  }

  private static Incident at(String subject, Problem problem, String... arrays) {
    return new Incident(
        new Problem(
            problem.kind(),
            subject,
            problem.start(),
            problem.lastSeen(),
            problem.phase(),
            problem.account()),
        false,
        Stream.of(arrays).map(key -> new Incident.Part(key, "/", new Amount(1, 1), true)).toList());
  }

  private void weigh(double today, Incident... incidents) {
    Reconciliation result =
        new Reconciliation(site, alarms, List.of(incidents), downtimes, day(today), day(today));
    alarms.removeAll(result.forgotten);
    alarms.addAll(result.raised);
    news.addAll(result.news.values());
  }

  @Test
  void analysingAgainRaisesNothingTwiceEvenIfTheStartMoves() {
    on(1, ongoing(0.5, 1));
    alarms.get(0).acknowledge(new Actor("mia", day(1)));
    on(1, ongoing(0.5, 1));
    on(2, ongoing(0.4, 2));
    assertThat(alarms)
        .extracting(Alarm::start, Alarm::state)
        .containsExactly(tuple(day(0.4), AlarmState.ACKNOWLEDGED));
    on(3, over(0.4, 2.5));
    on(4, over(0.4, 2.5));
    assertThat(alarms.get(0).end()).contains(day(2.5));
    assertThat(news).containsExactly(AlarmAction.RAISED, AlarmAction.RECOVERED);
  }

  @Property(seed = "7", tries = 50)
  void aFaultThatComesAndGoesIsOneAlarmAndAtMostFourMails(@ForAll long seed) {
    ReconciliationTest run = new ReconciliationTest();
    Random random = new Random(seed);
    List<Problem> past = new ArrayList<>();
    double now = 0;
    for (int episode = 0; episode < 20; episode++) {
      double end = now + random.nextDouble(0.1, 2);
      run.on(
          end, Stream.concat(past.stream(), Stream.of(ongoing(now, end))).toArray(Problem[]::new));
      past.add(over(now, end));
      now = end + random.nextDouble(0.1, 2.9);
      run.on(now, past.toArray(Problem[]::new));
    }
    run.on(now + 3, past.toArray(Problem[]::new));
    assertThat(run.alarms).extracting(Alarm::state).containsExactly(AlarmState.RECOVERED);
    assertThat(run.news)
        .containsExactly(
            AlarmAction.RAISED, AlarmAction.RECOVERED, AlarmAction.RETURNED, AlarmAction.RECOVERED);
  }

  @Test
  void historyHasItsAlarmsAndIsNoNews() {
    on(400, over(10, 11), over(50, 51), ongoing(300, 301));
    assertThat(alarms).hasSize(3);
    assertThat(news).isEmpty();
  }

  @Test
  void aWithdrawnAlarmStaysIfItWasEverOpenAndNoLaterProblemTakesItOver() {
    on(400, over(10, 11), ongoing(300, 301));
    on(400);
    assertThat(alarms)
        .extracting(Alarm::start, Alarm::state)
        .containsExactly(tuple(day(300), AlarmState.WITHDRAWN));

    on(400, ongoing(302, 303));
    assertThat(alarms)
        .extracting(Alarm::state)
        .containsExactly(AlarmState.WITHDRAWN, AlarmState.OPEN);
  }

  @Test
  void aMinorLossRaisesNothingAndLendsNoStart() {
    weigh(1, minor(over(0.4, 0.5)), minor(ongoing(0.9, 1)));
    assertThat(alarms).isEmpty();

    weigh(2, minor(over(0.4, 0.5)), minor(over(0.9, 1.1)), Incident.of(ongoing(1.5, 2)));
    assertThat(alarms).extracting(Alarm::start).containsExactly(day(1.5));
  }

  @Test
  void anOpenAlarmThatEndsSmallHasRecoveredAndHidesNoLaterLoss() {
    on(1, ongoing(0.9, 1));
    weigh(1.2, minor(over(0.9, 1.1)));
    weigh(3, minor(over(0.9, 1.1)), Incident.of(over(2, 2.5)));

    assertThat(alarms)
        .extracting(Alarm::start, Alarm::state)
        .containsExactly(
            tuple(day(0.9), AlarmState.RECOVERED), tuple(day(2), AlarmState.RECOVERED));
    assertThat(news).containsExactly(AlarmAction.RAISED, AlarmAction.RECOVERED, AlarmAction.RAISED);
  }

  @Test
  void aFadingLossDoesNotHoldBackTheAlarmOfTheOneBefore() {
    Problem fading = problem(AlarmKind.PV_FAULT, 1, 2, Problem.Phase.FADING, 0.1);
    on(2, over(0.5, 1), fading);
    on(2, over(0.5, 1), fading);

    assertThat(alarms).extracting(Alarm::end).containsExactly(Optional.of(day(1)));
  }

  @Test
  void theAlarmWithTheOrderBecomesTheSitesAndTheOtherMergesAndAStragglerGetsItsOwn() {
    Stream.of("a", "b", "c").forEach(key -> site.addInstallation(key, "PV_ARRAY"));
    weigh(1, at("a", ongoing(0.5, 1)), at("b", ongoing(0.5, 1)));
    alarms.get(1).order(7, "Crew", new Actor("mia", day(1)));
    news.clear();

    weigh(1, at("", ongoing(0.5, 1), "a", "b", "c"));
    weigh(2, at("", ongoing(0.5, 2), "a", "b", "c"));
    assertThat(alarms)
        .extracting(Alarm::subject, Alarm::state)
        .containsExactly(tuple("a", AlarmState.MERGED), tuple("", AlarmState.OPEN));
    assertThat(news).containsExactly(AlarmAction.WORSENED);

    weigh(3, at("", over(0.5, 2.4), "a", "b", "c"), at("a", ongoing(2.4, 3)));
    assertThat(alarms)
        .extracting(Alarm::subject, Alarm::state)
        .containsExactly(
            tuple("a", AlarmState.MERGED),
            tuple("", AlarmState.RECOVERED),
            tuple("a", AlarmState.OPEN));
  }

  @Test
  void aSitesAlarmGoesBackToItsArrayWhenTheOthersTurnOutHealthy() {
    weigh(1, at("", ongoing(0.5, 1), "a", "b"));
    weigh(1, at("a", ongoing(0.5, 1)), at("b", ongoing(0.5, 1)));

    assertThat(alarms)
        .extracting(Alarm::subjects, Alarm::state)
        .containsExactly(
            tuple(List.of("a"), AlarmState.OPEN), tuple(List.of("b"), AlarmState.OPEN));
  }

  @Test
  void aFindingThatIsTakenBackWithdrawsItsAlarm() {
    on(1, ongoing(0.5, 1));
    on(1.2);
    assertThat(alarms).extracting(Alarm::state).containsExactly(AlarmState.WITHDRAWN);
    assertThat(news).containsExactly(AlarmAction.RAISED, AlarmAction.WITHDRAWN);
  }

  @Test
  void oneThatWasClosedByHandOpensOnlyIfItGetsWorse() {
    on(1, ongoing(0.5, 1));
    alarms.get(0).dismiss(new Actor("mia", day(1)), "");
    on(9, ongoing(0.5, 9));
    assertThat(alarms).extracting(Alarm::state).containsExactly(AlarmState.DISMISSED);
    on(10, over(0.5, 9.5), problem(AlarmKind.PV_FAULT, 9.5, 10, Problem.Phase.PRESENT, 1));
    assertThat(alarms)
        .extracting(Alarm::state, alarm -> alarm.account().headline())
        .containsExactly(tuple(AlarmState.OPEN, "Size 1.0"));
    assertThat(news).containsExactly(AlarmAction.RAISED, AlarmAction.WORSENED);
  }

  @Test
  void downtimeMutesWhatLiesInItAndNotWhatOutlastsIt() {
    downtimes.add(new Downtime(site, null, day(0), day(2), "", "mia"));
    downtimes.add(new Downtime(site, null, day(10), day(12), "", "mia"));
    on(1, ongoing(0.5, 1));
    assertThat(alarms).extracting(Alarm::state).containsExactly(AlarmState.MUTED);
    on(11, over(0.5, 2), ongoing(10.5, 11));
    assertThat(news).isEmpty();
    on(13, over(0.5, 2), ongoing(10.5, 13));
    assertThat(news).containsExactly(AlarmAction.RAISED);
  }

  @Test
  void aFadingProblemKeepsAnAlarmAndRaisesNone() {
    on(1, problem(AlarmKind.CLEANING_OVERDUE, 1, 1, Problem.Phase.FADING, 0));
    assertThat(alarms).isEmpty();
    on(2, problem(AlarmKind.CLEANING_OVERDUE, 2, 2, Problem.Phase.PRESENT, 0));
    on(20, problem(AlarmKind.CLEANING_OVERDUE, 20, 20, Problem.Phase.FADING, 0));
    on(21);
    assertThat(alarms)
        .extracting(Alarm::start, Alarm::end)
        .containsExactly(tuple(day(2), Optional.of(day(21))));
  }

  private static Incident outage(double from, double to, Problem.Phase phase) {
    return new Incident(
        problem(AlarmKind.PV_FAULT, from, to, phase, 1), false, List.of(), Symptom.NO_POWER, 1);
  }

  private static Incident partial(double from, double to, Problem.Phase phase) {
    return new Incident(
        problem(AlarmKind.PV_FAULT, from, to, phase, 0.2), false, List.of(), Symptom.LOW_OUTPUT, 1);
  }

  @Test
  void aNewOutageAfterOneThatWasClosedByHandHasItsOwnAlarmEvenIfNoOneSawTheRecovery() {
    weigh(0.5, outage(0.4, 0.5, Problem.Phase.PRESENT));
    alarms.get(0).dismiss(new Actor("mia", day(0.5)), "");
    weigh(2.5, outage(0.4, 0.6, Problem.Phase.OVER), outage(2.4, 2.5, Problem.Phase.PRESENT));

    assertThat(alarms)
        .extracting(Alarm::start, Alarm::state)
        .containsExactly(tuple(day(0.4), AlarmState.RECOVERED), tuple(day(2.4), AlarmState.OPEN));
    assertThat(news)
        .containsExactlyInAnyOrder(AlarmAction.RAISED, AlarmAction.RECOVERED, AlarmAction.RAISED);
  }

  @Test
  void downtimeLendsAFaultNeitherItsStartNorItsCostNorItsSize() {
    downtimes.add(new Downtime(site, null, day(0.3), day(0.7), "", "mia"));
    Incident planned = outage(0.3, 0.7, Problem.Phase.OVER);
    weigh(0.5, outage(0.3, 0.5, Problem.Phase.PRESENT));
    weigh(2, planned, partial(1.5, 2, Problem.Phase.PRESENT));

    assertThat(alarms.get(1).start()).isEqualTo(day(1.5));
    assertThat(alarms.get(1).account().lostKwh()).isEqualTo(0.5);
    weigh(
        2.6,
        planned,
        partial(1.5, 2.5, Problem.Phase.OVER),
        outage(2.5, 2.6, Problem.Phase.PRESENT));
    assertThat(news).containsExactly(AlarmAction.RAISED, AlarmAction.WORSENED);
  }

  @Test
  void downtimeDoesNotReopenAFaultThatWasRepaired() {
    downtimes.add(new Downtime(site, null, day(2.3), day(2.7), "", "mia"));
    weigh(1, partial(0.5, 1, Problem.Phase.PRESENT));
    weigh(2.5, partial(0.5, 1.5, Problem.Phase.OVER), outage(2.3, 2.5, Problem.Phase.PRESENT));

    assertThat(alarms)
        .extracting(Alarm::state, alarm -> alarm.account().headline())
        .containsExactly(
            tuple(AlarmState.RECOVERED, "Size 0.2"), tuple(AlarmState.MUTED, "Size 1.0"));
    assertThat(news).containsExactly(AlarmAction.RAISED, AlarmAction.RECOVERED);
  }

  @Test
  void oneThatHasComeBackIsStillWithdrawnAtOnceAndHasThenLostNothing() {
    on(1, ongoing(0.5, 1));
    on(1.5, over(0.5, 1));
    on(2, over(0.5, 1), ongoing(1.9, 2));
    on(2);

    assertThat(alarms)
        .extracting(Alarm::state, alarm -> alarm.account().lostKwh())
        .containsExactly(tuple(AlarmState.WITHDRAWN, null));
  }
}
