package org.sunkeeper.ejb.plant;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.persistence.plant.Installation;

/**
 * An installation in one line.
 *
 * @param textKey the line's key in the bundle of {@link Sentences}
 * @param lostKwhPerDay what its present state costs, if that is known
 * @param recentKwh its output on the newest days, with NaN for a day without data
 * @param recentFault which of those days had a fault
 */
public record Status(
    Severity severity,
    String textKey,
    List<Object> arguments,
    OptionalDouble lostKwhPerDay,
    double[] recentKwh,
    boolean[] recentFault) {

  /** Worst first. */
  public enum Severity {
    FAULT,
    ATTENTION,
    CHECK,
    UNKNOWN,
    OK
  }

  /** The days that the small plot shows. */
  public static final int PLOTTED_DAYS = 30;

  static final String IN_DOWNTIME = "status.downtime";

  /** Its severity, or the word for planned downtime. */
  @Internal
  public String badge() {
    return textKey.equals(IN_DOWNTIME) ? "DOWNTIME" : severity.name();
  }

  /** With the same plot. */
  Status restated(
      Severity other, OptionalDouble otherKwhPerDay, String otherKey, Object... otherArguments) {
    return new Status(
        other, otherKey, List.of(otherArguments), otherKwhPerDay, recentKwh, recentFault);
  }

  public static Status unknown(String textKey) {
    return line(Severity.UNKNOWN, textKey, OptionalDouble.empty());
  }

  /** Without a plot. */
  public static Status line(
      Severity severity, String textKey, OptionalDouble lostKwhPerDay, Object... arguments) {
    return new Status(
        severity, textKey, List.of(arguments), lostKwhPerDay, new double[0], new boolean[0]);
  }

  /**
   * In words from a kind's own texts. Instants among the arguments are shown in the site's zone.
   */
  @Internal
  public static Status saying(
      Severity severity,
      OptionalDouble lostKwhPerDay,
      Bundle texts,
      String key,
      Object... arguments) {
    return line(
        severity,
        "status.own",
        lostKwhPerDay,
        new Sentences.Phrase(texts, key, List.of(arguments)));
  }

  /** With a plot of some days, oldest first, that all lie within the plotted days of the last. */
  public <T> Status over(
      List<T> days, Function<T, LocalDate> date, ToDoubleFunction<T> kwh, Predicate<T> faulty) {
    Status plotted =
        new Status(
            severity,
            textKey,
            arguments,
            lostKwhPerDay,
            new double[PLOTTED_DAYS],
            new boolean[PLOTTED_DAYS]);
    Arrays.fill(plotted.recentKwh, Double.NaN);
    for (T day : days) {
      int index =
          PLOTTED_DAYS
              - 1
              - (int)
                  ChronoUnit.DAYS.between(date.apply(day), date.apply(days.get(days.size() - 1)));
      plotted.recentKwh[index] = kwh.applyAsDouble(day);
      plotted.recentFault[index] = faulty.test(day);
    }
    return plotted;
  }

  /**
   * For a line that is a fault or needs attention. Its first sentence says what, and the rest what
   * to do.
   */
  public Problem asProblem(
      AlarmKind kind,
      Installation installation,
      Instant since,
      Instant asOf,
      String advice,
      String evidence) {
    String[] sentences =
        Sentences.status(this, installation.site().location().zone()).split("\\. ", 2);
    return new Problem(
        kind,
        installation.key(),
        since,
        asOf,
        Problem.Phase.PRESENT,
        new Problem.Account(
            Urgency.valueOf(severity.name()),
            sentences[0],
            sentences.length > 1 ? sentences[1] : advice,
            evidence,
            0,
            lostKwhPerDay.isPresent() ? lostKwhPerDay.getAsDouble() : null,
            null));
  }
}
