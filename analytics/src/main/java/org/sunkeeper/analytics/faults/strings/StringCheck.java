package org.sunkeeper.analytics.faults.strings;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * Which of an array's strings are dead or weak. A current that falls while the array's power does
 * not is the sensor's fault.
 */
@Internal
public final class StringCheck {
  public static final StringCheck NONE = new StringCheck(List.of(), 1);

  /** Strings and their sensors differ by a few per cent from their first day. */
  private static final double LEAST_BORN_DEFICIT = 0.07;

  private static final double BORN_DEFICIT_IN_DEVIATIONS = 3;

  /** Among sensors on pairs of strings, one on a single string has half their current. */
  private static final double HALF_WITHIN = 0.06;

  private static final int BALANCE_FROM_DAYS = 14;
  private static final int FEWEST_BALANCES = 6;
  private static final double LEAST_BALANCE_SCATTER = 0.004;
  private static final double MISSING_IN_SCATTER = 3;

  /** With a measured voltage, the balance is the inverter's efficiency or 1. */
  private static final double USUAL_BALANCE = 0.98;

  private static final double USUAL_BALANCE_SCATTER = 0.02;

  private final List<StringDay> days;
  private final Map<LocalDate, Integer> indexes = new HashMap<>();
  private final List<StringHistory> histories;
  private final List<double[]> deficits;
  private final int strings;
  private final BitSet misread = new BitSet();

  /**
   * A string that lacks current.
   *
   * @param deficit the share of its own that it lacks, which is 1 if it is dead
   * @param lossShare the share of the array's power that this is
   */
  public record Lack(String sensor, double deficit, double lossShare) {}

  /** The days are in their order, and the strings are those on the nameplate. */
  public StringCheck(List<StringDay> days, int ratedStrings) {
    this.days = days;
    IntStream.range(0, days.size()).forEach(day -> indexes.put(days.get(day).date(), day));
    double peakA =
        Quantiles.of(
            days.stream()
                .flatMap(day -> day.slots().stream())
                .mapToDouble(StringDay.Slot::peerA)
                .toArray(),
            0.95);
    List<StringHistory> all =
        days.stream()
            .flatMap(day -> day.sensors().stream())
            .distinct()
            .map(sensor -> new StringHistory(sensor, days, peakA))
            .toList();
    List<StringHistory> flowed = all.stream().filter(StringHistory::hasEverFlowed).toList();
    // An inverter reports its spare terminals too.
    histories = flowed.size() >= ratedStrings ? flowed : all;
    strings = Math.max(ratedStrings, histories.size());
    double deviation =
        1.48
            * Quantiles.median(
                histories.stream().mapToDouble(one -> Math.abs(one.firstShare() - 1)).toArray());
    double bornDeficit =
        Math.max(
            LEAST_BORN_DEFICIT, histories.size() < 5 ? 0 : BORN_DEFICIT_IN_DEVIATIONS * deviation);
    deficits =
        histories.stream()
            .map(one -> one.deficits(soundShare(one.firstShare(), bornDeficit)))
            .toList();
    findMisread();
  }

  private double soundShare(double first, double bornDeficit) {
    boolean single = histories.size() < strings && Math.abs(first - 0.5) < HALF_WITHIN;
    return single || first > 1 - bornDeficit ? first : 1;
  }

  /** The strings that lack current in a half hour of a day, as their array's power bears out. */
  public List<Lack> lacks(LocalDate date, int slot) {
    Integer day = indexes.get(date);
    return day == null || misread.get(day) ? List.of() : lacks(day, slot);
  }

  private List<Lack> lacks(int day, int slot) {
    List<Lack> lacks = new ArrayList<>();
    for (int at = 0; at < histories.size(); at++) {
      double deficit = histories.get(at).isDead(day, slot) ? 1 : deficits.get(at)[day];
      if (deficit > 0) {
        lacks.add(new Lack(histories.get(at).sensor(), deficit, deficit / strings));
      }
    }
    return lacks;
  }

  /** The sensors that lacked current on a day while the array gave its power all the same. */
  public List<String> misreading(LocalDate date) {
    Integer day = indexes.get(date);
    return day == null || !misread.get(day)
        ? List.of()
        : days.get(day).slots().stream()
            .flatMap(slot -> lacks(day, slot.index()).stream())
            .filter(lack -> lack.deficit() > 0.5)
            .map(Lack::sensor)
            .distinct()
            .toList();
  }

  /** A day that does not tell keeps the verdict of the day before. */
  private void findMisread() {
    Deque<double[]> sound = new ArrayDeque<>();
    for (int day = 0; day < days.size(); day++) {
      DoubleStream.Builder whole = DoubleStream.builder();
      DoubleStream.Builder lacking = DoubleStream.builder();
      double missing = 0;
      for (StringDay.Slot slot : days.get(day).slots()) {
        double lacked =
            lacks(day, slot.index()).stream()
                    .filter(lack -> lack.deficit() > 0.5)
                    .mapToDouble(Lack::deficit)
                    .sum()
                / histories.size();
        (lacked > 0 ? lacking : whole).add(slot.balance());
        missing = Math.max(missing, lacked);
      }
      double[] ofDay = whole.build().filter(Double::isFinite).toArray();
      if (ofDay.length > 0) {
        sound.addFirst(ofDay);
      }
      double[] balances = lacking.build().filter(Double::isFinite).toArray();
      misread.set(
          day,
          missing > 0
              && (balances.length < 3
                  ? day > 0 && misread.get(day - 1)
                  : isUnfelt(
                      Quantiles.median(balances),
                      missing,
                      sound.stream().limit(BALANCE_FROM_DAYS).toList())));
    }
  }

  /** Whether the power has risen against the currents by about as much as they miss. */
  private static boolean isUnfelt(double balance, double missing, List<double[]> sound) {
    double[] known = sound.stream().flatMapToDouble(Arrays::stream).toArray();
    boolean learned = known.length >= FEWEST_BALANCES;
    if (!learned
        && Math.abs(Math.log(balance * (1 - missing) / USUAL_BALANCE))
            > 2 * USUAL_BALANCE_SCATTER) {
      return false;
    }
    double usual = learned ? Quantiles.median(known) : USUAL_BALANCE;
    double scatter =
        learned
            ? Math.max(
                LEAST_BALANCE_SCATTER,
                Quantiles.median(
                    Arrays.stream(known).map(one -> Math.abs(Math.log(one / usual))).toArray()))
            : USUAL_BALANCE_SCATTER;
    double rise = -Math.log(1 - missing);
    return rise > MISSING_IN_SCATTER * scatter && Math.log(balance / usual) > 0.65 * rise;
  }
}
