package org.sunkeeper.ejb.cleaning;

import static java.util.Objects.requireNonNull;

import org.sunkeeper.analytics.cleaning.Advice;
import org.sunkeeper.analytics.cleaning.Cleaning;
import org.sunkeeper.analytics.cleaning.Lapse;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.figures.Figures;

/** The words for advice, cleanings and orders, which pages and reports share. */
public final class Words {
  private static final Bundle TEXTS = Bundle.beside(Words.class);

  private Words() {}

  public static String of(String key, Object... arguments) {
    return TEXTS.text(key, arguments);
  }

  public static String advice(Dirt dirt) {
    Advice advice = dirt.advice();
    if (advice == null) {
      return TEXTS.text("advice." + dirt.standing(), dirt.daysMeasured(), dirt.daysNeeded());
    }
    boolean overdue = !advice.nextDate().isAfter(requireNonNull(dirt.outlook()).asOf().plusDays(1));
    if (dirt.isOutdated()) {
      return TEXTS.text(
          "advice.outdated",
          overdue
              ? TEXTS.text("advice.now")
              : TEXTS.text("advice.on", Figures.date(advice.nextDate())),
          Figures.date(requireNonNull(dirt.outlook()).asOf()));
    }
    return overdue || !advice.nextDate().isAfter(dirt.now())
        ? TEXTS.text("advice.now")
        : TEXTS.text("advice.on", Figures.date(advice.nextDate()));
  }

  public static String lapse(Lapse lapse) {
    return TEXTS.text("lapse", lapse.usualDays(), Figures.date(lapse.lastCame()));
  }

  public static String when(Seen seen) {
    return seen.timed()
        ? Figures.time(seen.time(), seen.time().getOffset())
        : Figures.date(seen.date());
  }

  public static String cause(Cleaning cleaning) {
    Cleaning.Recovery recovery = cleaning.recovery();
    String cause = TEXTS.text("cause." + cleaning.cause());
    return recovery != null && recovery.partial() ? TEXTS.text("cause.partial", cause) : cause;
  }

  public static String method(Cleaning cleaning) {
    String method = TEXTS.text("method." + cleaning.method());
    return cleaning.confirmed() && cleaning.method() != Cleaning.Method.REPORTED
        ? TEXTS.text("method.confirmed", method)
        : method;
  }

  public static String recovery(Cleaning cleaning) {
    Cleaning.Recovery recovery = cleaning.recovery();
    return recovery == null
        ? Figures.UNKNOWN
        : TEXTS.text(
            "recovery", Figures.percent(recovery.before()), Figures.percent(recovery.after()));
  }
}
