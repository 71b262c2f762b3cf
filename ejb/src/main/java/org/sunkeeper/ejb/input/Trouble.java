package org.sunkeeper.ejb.input;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunkeeper.analytics.text.Bundle;

/** Tells the failures that pass by themselves, such as a database that is away, from our own. */
public final class Trouble {
  private static final Bundle TEXTS = Bundle.beside(Trouble.class);
  public static final String AWAY = TEXTS.text("trouble.away");
  private static final String FULL = TEXTS.text("trouble.full");
  private static final int DEEPEST = 30;

  private Trouble() {}

  /** What to tell the caller, if it is such a failure. */
  public static Optional<String> in(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(DEEPEST)
        .flatMap(cause -> Stream.concat(Stream.of(cause), Arrays.stream(cause.getSuppressed())))
        .flatMap(cause -> of(cause).stream())
        .findFirst();
  }

  private static Optional<String> of(Throwable cause) {
    String state = cause instanceof SQLException sql ? String.valueOf(sql.getSQLState()) : "";
    if (state.equals("53100")
        || (cause instanceof IOException
            && String.valueOf(cause.getMessage()).contains("No space left"))) {
      return Optional.of(FULL);
    }
    // A lost connection, a lack of resources, a shutdown, or a pool that has no connection to give.
    return state.matches("08...|53...|57P0.") || cause instanceof jakarta.resource.ResourceException
        ? Optional.of(AWAY)
        : Optional.empty();
  }
}
