package org.sunkeeper.ejb.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.persistence.access.AuditEntries;
import org.sunkeeper.persistence.access.AuditEntry;

/** Notes who changed what. No secret is written down. */
@ApplicationScoped
public class AuditTrail {
  private static final Pattern SECRET =
      Pattern.compile("(?i).*(password|certificate|secret|token).*");
  private static final int LONGEST = 2000;

  @Inject Access access;
  @Inject AuditEntries entries;

  /** The detail lists the fields in which two documents differ. */
  public void add(String action, String subject, JsonValue before, JsonValue after) {
    entries.add(
        new AuditEntry.Change(
            Instant.now().truncatedTo(ChronoUnit.SECONDS),
            access.callerName(),
            action,
            storable(subject),
            storable(differences(before, after))));
  }

  static String differences(JsonValue before, JsonValue after) {
    Map<String, String> old = JsonText.leaves(before);
    Map<String, String> now = JsonText.leaves(after);
    return Stream.concat(now.keySet().stream(), old.keySet().stream())
        .distinct()
        .filter(path -> !old.getOrDefault(path, "").equals(now.getOrDefault(path, "")))
        .map(
            path ->
                path
                    + ": "
                    + (SECRET.matcher(path).matches()
                        ? "(not shown)"
                        : (old.containsKey(path) ? old.get(path) + " → " : "")
                            + now.getOrDefault(path, "(removed)")))
        .collect(Collectors.joining("; "));
  }

  private static String storable(String text) {
    return (text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text)
        .replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }
}
