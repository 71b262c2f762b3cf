package org.sunkeeper.ejb.cleaning;

import static java.util.Objects.requireNonNull;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import org.sunkeeper.analytics.cleaning.Advice;
import org.sunkeeper.analytics.cleaning.Cleaning;
import org.sunkeeper.analytics.cleaning.Lapse;
import org.sunkeeper.ejb.figures.Figures;

/** The words for advice, cleanings and orders, which pages and reports share. */
public final class Words {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("org.sunkeeper.ejb.cleaning.words", Locale.ENGLISH);

  private Words() {}

  public static String of(String key, Object... arguments) {
    return new MessageFormat(BUNDLE.getString(key), Locale.ENGLISH).format(arguments);
  }

  public static String advice(Dirt dirt) {
    Advice advice = dirt.advice();
    if (advice == null) {
      return of("advice." + dirt.standing(), dirt.daysMeasured(), dirt.daysNeeded());
    }
    boolean overdue = !advice.nextDate().isAfter(requireNonNull(dirt.outlook()).asOf().plusDays(1));
    return overdue ? of("advice.now") : of("advice.on", Figures.date(advice.nextDate()));
  }

  public static String lapse(Lapse lapse) {
    return of("lapse", lapse.usualDays(), Figures.date(lapse.lastCame()));
  }

  public static String when(Seen seen) {
    return seen.timed()
        ? Figures.time(seen.time(), seen.time().getOffset())
        : Figures.date(seen.date());
  }

  public static String cause(Cleaning cleaning) {
    Cleaning.Recovery recovery = cleaning.recovery();
    return of("cause." + cleaning.cause())
        + (recovery != null && recovery.partial() ? of("partial") : "");
  }

  public static String method(Cleaning cleaning) {
    return of("method." + cleaning.method())
        + (cleaning.confirmed() && cleaning.method() != Cleaning.Method.REPORTED
            ? of("confirmed")
            : "");
  }

  public static String recovery(Cleaning cleaning) {
    Cleaning.Recovery recovery = cleaning.recovery();
    return recovery == null
        ? Figures.UNKNOWN
        : of("recovery", Figures.percent(recovery.before()), Figures.percent(recovery.after()));
  }
}
