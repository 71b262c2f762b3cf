package org.sunkeeper.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.Response;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Supplier;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Turns;
import org.sunkeeper.ejb.input.Refusal;

/**
 * Optimistic locking for forms and routes. A thing's version is a hash of its document, so it
 * changes with whatever a person could overwrite, by whichever way that was changed.
 */
@ApplicationScoped
public class Versions {
  private static final Bundle TEXTS = Bundle.beside(Versions.class);
  private static final int HASH_BYTES = 12;

  @Inject Turns turns;
  @Inject HttpServletRequest request;

  /**
   * Something that can be edited.
   *
   * @param document as it is stored at that moment. It refuses as not found what does not exist.
   */
  public record Editable(String name, Supplier<? extends JsonValue> document) {
    /** Empty while it does not exist. */
    public String version() {
      try {
        return of(document.get());
      } catch (Refusal refusal) {
        if (refusal.reason() == Refusal.Reason.NOT_FOUND) {
          return "";
        }
        throw refusal;
      }
    }
  }

  public static String of(JsonValue document) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(document.toString().getBytes(UTF_8)),
              0,
              HASH_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** For a form, which has read some version. Returns the version that it has saved. */
  public String save(Editable thing, String read, Runnable change) {
    return turns.take(
        thing.name,
        () -> {
          if (!thing.version().equals(read)) {
            throw Refusal.because(Refusal.Reason.STALE, TEXTS.text("version.form"));
          }
          change.run();
          return thing.version();
        });
  }

  public static Response get(Editable thing) {
    JsonValue document = thing.document.get();
    return Response.fromResponse(Answers.json(document)).tag(of(document)).build();
  }

  /** For a route. Without If-Match, the last change wins. */
  public Response put(Editable thing, Supplier<JsonValue> change) {
    String wanted = request.getHeader("If-Match");
    Supplier<Response> changed =
        () -> Response.fromResponse(Answers.json(change.get())).tag(thing.version()).build();
    if (wanted == null) {
      return changed.get();
    }
    // A caller without access is told so before any turn is taken.
    thing.version();
    return turns.take(
        thing.name,
        () -> {
          String version = thing.version();
          if (version.isEmpty()
              || Arrays.stream(wanted.split(","))
                  .map(tag -> tag.replaceAll("^\\s*W/|[\\s\"]", ""))
                  .noneMatch(tag -> tag.equals("*") || tag.equals(version))) {
            throw Refusal.because(Refusal.Reason.STALE, TEXTS.text("version.route"));
          }
          return changed.get();
        });
  }
}
