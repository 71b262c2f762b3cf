package org.sunkeeper.ejb.input;

import jakarta.ejb.ApplicationException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Quote;

/** A request that is turned down. Its message is for the user, and says what to do. */
@ApplicationException(rollback = true)
public final class Refusal extends RuntimeException {
  private static final Bundle TEXTS = Bundle.beside(Refusal.class);
  private static final long serialVersionUID = 1L;

  private final Reason reason;
  private final String field;
  private final List<Refusal> further;

  public enum Reason {
    INVALID,
    FORBIDDEN,
    NOT_FOUND,
    CONFLICT,
    TOO_LARGE,
    TOO_MANY,
    /** What was to be changed has changed since it was read. */
    STALE
  }

  private Refusal(Reason reason, String field, String message) {
    this(reason, field, message, List.of());
  }

  private Refusal(Reason reason, String field, String message, List<Refusal> further) {
    super(message, null, false, false);
    this.further = further;
    this.reason = reason;
    this.field = field;
  }

  public static Refusal because(Reason reason, String message) {
    return new Refusal(reason, "", message);
  }

  public static Refusal invalid(String message) {
    return because(Reason.INVALID, message);
  }

  /** The problem goes on from the field's name: "must be from 0 to 90." */
  public static Refusal invalidField(String field, String problem) {
    return new Refusal(Reason.INVALID, field, problem);
  }

  public static Refusal notFound(String what, String key) {
    return because(Reason.NOT_FOUND, TEXTS.text("refusal.notFound", what, quote(key)));
  }

  /** A user's text, short and printable enough to stand in a message. */
  public static String quote(String text) {
    return Quote.of(text);
  }

  /** The same, bringing others along in place of those that it had. */
  Refusal before(List<Refusal> others) {
    return new Refusal(reason, field, problem(), List.copyOf(others));
  }

  /** Itself, and what else {@link Refusals} found wrong with the same request. */
  @Internal
  public List<Refusal> all() {
    return Stream.concat(Stream.of(before(List.of())), further.stream()).toList();
  }

  public Reason reason() {
    return reason;
  }

  /** The path of the field at fault, such as "installations[0].tilt", or empty. */
  public String field() {
    return field;
  }

  /** The message without the field's path, for a form that shows it beside the field. */
  public String problem() {
    return String.valueOf(getMessage());
  }

  public String detail() {
    return field.isEmpty() ? problem() : field + " " + problem();
  }

  /** The innermost cause of a failure, on one line. */
  public static String causeOf(Throwable failure) {
    Throwable cause =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .limit(20)
            .reduce((outer, inner) -> inner)
            .orElse(failure);
    return Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName())
        .replaceAll("[\\p{Cc}\\s]+", " ")
        .strip();
  }
}
