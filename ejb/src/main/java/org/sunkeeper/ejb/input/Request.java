package org.sunkeeper.ejb.input;

import jakarta.json.JsonValue;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * What a caller asks of a use case: a typed record that is read only when the use case wants it.
 *
 * <p>A route or page names the document and its reader, as in {@code Request.of(body,
 * CrewDetails::read)}. The use case checks access first and calls {@link #get} after that, so a
 * caller without the role or the site is told so, whatever is wrong with the fields. Where the
 * document itself names the site, its record holds the other fields behind a {@link Supplier}.
 */
public final class Request<T> {
  private final Function<Optional<ZonedDateTime>, T> reading;
  private final JsonValue document;

  private Request(JsonValue document, Function<Optional<ZonedDateTime>, T> reading) {
    this.document = document;
    this.reading = reading;
  }

  public static <T> Request<T> of(JsonValue document, Function<Fields, T> reader) {
    return new Request<>(document, now -> reader.apply(Fields.of(document)));
  }

  /**
   * For a record with times, whose reader needs the site's zone or the present: see {@link #at}.
   */
  public static <T> Request<T> timed(
      JsonValue document, BiFunction<Fields, ZonedDateTime, T> reader) {
    return new Request<>(
        document,
        now ->
            reader.apply(
                Fields.of(document),
                now.orElseThrow(
                    () -> new IllegalStateException("A timed request is read with at()"))));
  }

  /** A record that the application has made itself. The audit trail lists none of its fields. */
  public static <T> Request<T> of(T record) {
    return new Request<>(JsonValue.EMPTY_JSON_OBJECT, now -> record);
  }

  /** Refuses a wrong field. */
  public T get() {
    return reading.apply(Optional.empty());
  }

  /** Like {@link #get}, given the present in the site's zone. */
  public T at(ZonedDateTime now) {
    return reading.apply(Optional.of(now));
  }

  /** Each value by its path, as the caller wrote it, for the audit trail. */
  public Map<String, String> sent() {
    return JsonText.leaves(document);
  }
}
