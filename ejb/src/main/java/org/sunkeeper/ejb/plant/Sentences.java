package org.sunkeeper.ejb.plant;

import java.text.MessageFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Worded;
import org.sunkeeper.ejb.figures.Figures;

/** What is said about an installation's state, alike on pages, in e-mails and in reports. */
public final class Sentences {
  private static final ResourceBundle BUNDLE =
      ResourceBundle.getBundle("org.sunkeeper.ejb.plant.sentences", Locale.ENGLISH);

  private Sentences() {}

  /** A text of another bundle, whose arguments are not put into words yet. */
  record Phrase(Bundle texts, String key, List<Object> arguments) {}

  public static String of(String key, Object... arguments) {
    return new MessageFormat(BUNDLE.getString(key), Locale.ENGLISH).format(arguments);
  }

  public static String status(Status status, ZoneId zone) {
    return of(status.textKey(), describeAll(status.arguments(), zone));
  }

  private static Object[] describeAll(List<Object> arguments, ZoneId zone) {
    return arguments.stream().map(argument -> describe(argument, zone)).toArray();
  }

  private static Object describe(Object argument, ZoneId zone) {
    if (argument instanceof Instant time) {
      return Figures.time(time, zone);
    }
    if (argument instanceof Status inner) {
      return status(inner, zone);
    }
    if (argument instanceof Phrase phrase) {
      return phrase.texts.text(phrase.key, describeAll(phrase.arguments, zone));
    }
    return argument instanceof Worded worded ? worded.words() : argument;
  }
}
