package org.sunkeeper.ejb.alarms;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sunkeeper.analytics.alarms.AlarmAction;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.analytics.alarms.Incident;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.alarms.Symptom;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.persistence.access.Actor;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.Downtime;
import org.sunkeeper.persistence.plant.Site;

/**
 * The rule of an alarm's life: every fault outside downtime has an open alarm and one mail, unless
 * a person has answered that very fault.
 */
class AlarmRuleTest {
  private static final Instant ORIGIN = Instant.parse("2024-06-01T00:00:00Z");
  private static final int FAULTS = 12;

  private final Site site = new Site("roof");
  private final List<Fault> faults = new ArrayList<>();
  private final List<Downtime> downtimes = new ArrayList<>();
  private final List<Alarm> alarms = new ArrayList<>();
  private final Map<Alarm, List<AlarmAction>> mails = new HashMap<>();

  /** Its alarm was closed by hand while it lasted. */
  private final Set<Fault> answered = new HashSet<>();

  /** A person has said that it was no fault, or its readings are yet to arrive. */
  private final Set<Fault> absent = new HashSet<>();

  private record Fault(int fromHour, int toHour, boolean total, boolean planned) {
    Incident at(int hour) {
      boolean lasts = hour <= toHour;
      int seenHour = Math.min(hour, toHour);
      return new Incident(
          new Problem(
              AlarmKind.PV_FAULT,
              "array",
              time(fromHour),
              time(seenHour),
              lasts ? Problem.Phase.PRESENT : Problem.Phase.OVER,
              new Problem.Account(
                  Urgency.FAULT,
                  "",
                  "",
                  "/",
                  total ? 1 : 0.2,
                  lasts ? 1.0 : null,
                  (double) seenHour - fromHour)),
          false,
          List.of(),
          total ? Symptom.NO_POWER : Symptom.LOW_OUTPUT,
          1);
    }
  }

  private static Instant time(int hour) {
    return ORIGIN.plus(Duration.ofHours(hour));
  }

  @Property(seed = "16", tries = 300)
  void holdsForAnyFaultsAnswersDowntimesAndOrderOfArrival(@ForAll long seed) {
    new AlarmRuleTest().live(new Random(seed));
  }

  private void live(Random random) {
    int endHour = 0;
    for (int count = 0; count < FAULTS; count++) {
      // At least a day's sun lies between two faults.
      int fromHour = endHour + random.nextInt(24, 110);
      endHour = fromHour + random.nextInt(2, 50);
      boolean planned = random.nextInt(4) == 0;
      faults.add(new Fault(fromHour, endHour, planned || random.nextBoolean(), planned));
      if (planned) {
        downtimes.add(new Downtime(site, null, time(fromHour), time(endHour), "", "mia"));
      }
    }
    Set<Fault> late =
        faults.stream().filter(fault -> random.nextInt(6) == 0).collect(Collectors.toSet());
    absent.addAll(late);
    for (int hour = 1; hour < endHour + 200; hour += random.nextInt(1, 30)) {
      int now = hour;
      late.stream()
          .filter(fault -> fault.toHour + 40 < now)
          .toList()
          .forEach(
              fault -> {
                late.remove(fault);
                absent.remove(fault);
              });
      look(now);
      Optional<Fault> present = known(now).filter(fault -> now <= fault.toHour).findFirst();
      if (present.isPresent()) {
        answer(present.get(), now, random.nextInt(8));
        look(now);
      }
    }
    assertThat(alarms).noneMatch(alarm -> alarm.end().isEmpty());
  }

  private Stream<Fault> known(int hour) {
    return faults.stream().filter(fault -> fault.fromHour < hour && !absent.contains(fault));
  }

  private void answer(Fault fault, int hour, int choice) {
    Alarm alarm = alarmsOf(fault, hour).get(0);
    Actor mia = new Actor("mia", time(hour));
    if (choice == 0 && alarm.allows(AlarmAction.DISMISSED)) {
      alarm.dismiss(mia, "");
      answered.add(fault);
    } else if (choice == 1 && alarm.allows(AlarmAction.REOPENED)) {
      alarm.reopen(mia);
      answered.remove(fault);
    } else if (choice == 2 && alarm.allows(AlarmAction.ACKNOWLEDGED)) {
      alarm.acknowledge(mia);
    } else if (choice == 3) {
      absent.add(fault);
    }
  }

  private void look(int hour) {
    reconcile(hour);
    assertThat(reconcile(hour).news).as("the same findings are no news").isEmpty();
    known(hour).forEach(fault -> check(fault, hour));
    assertThat(mails.values())
        .allMatch(sent -> Collections.frequency(sent, AlarmAction.RAISED) == 1);
  }

  private Reconciliation reconcile(int hour) {
    Reconciliation result =
        new Reconciliation(
            site,
            alarms,
            known(hour).map(fault -> fault.at(hour)).toList(),
            downtimes,
            time(hour),
            time(hour));
    alarms.removeAll(result.forgotten);
    alarms.addAll(result.raised);
    result.news.forEach(
        (alarm, action) -> mails.computeIfAbsent(alarm, key -> new ArrayList<>()).add(action));
    return result;
  }

  private List<Alarm> alarmsOf(Fault fault, int hour) {
    return alarms.stream()
        .filter(
            alarm ->
                alarm.state() != AlarmState.WITHDRAWN
                    && alarm.state() != AlarmState.MERGED
                    && alarm.planned() == fault.planned
                    && alarm.overlaps(fault.at(hour)))
        .toList();
  }

  private void check(Fault fault, int hour) {
    assertThat(alarmsOf(fault, hour)).as("%s at %d", fault, hour).hasSize(1);
    Alarm alarm = alarmsOf(fault, hour).get(0);
    List<AlarmAction> sent = mails.getOrDefault(alarm, List.of());
    if (fault.planned) {
      assertThat(sent).as("%s", fault).isEmpty();
      assertThat(alarm.start()).isEqualTo(time(fault.fromHour));
    } else if (hour <= fault.toHour && answered.contains(fault)) {
      assertThat(alarm.state()).as("%s", fault).isEqualTo(AlarmState.DISMISSED);
    } else if (hour <= fault.toHour) {
      assertThat(alarm.state())
          .as("%s at %d", fault, hour)
          .isIn(AlarmState.OPEN, AlarmState.ACKNOWLEDGED);
      assertThat(sent)
          .as("%s", fault)
          .isNotEmpty()
          .last()
          .isNotIn(AlarmAction.RECOVERED, AlarmAction.WITHDRAWN);
    } else if (hour < fault.toHour + 100) {
      assertThat(sent).as("%s", fault).contains(AlarmAction.RAISED);
    }
  }
}
