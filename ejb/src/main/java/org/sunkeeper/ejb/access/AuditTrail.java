package org.sunkeeper.ejb.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.persistence.access.AuditEntries;
import org.sunkeeper.persistence.access.AuditEntry;

/** Notes who changed what. No secret is written down. */
@ApplicationScoped
public class AuditTrail {
  private static final Bundle TEXTS = Bundle.beside(AuditTrail.class);
  private static final Pattern SECRET =
      Pattern.compile("(?i).*(password|certificate|secret|token).*");
  private static final int LONGEST = 2000;

  @Inject Access access;
  @Inject AuditEntries entries;
  @Inject Clock clock;

  /** The detail lists the fields in which two documents differ. */
  public void add(String action, String subject, JsonValue before, JsonValue after) {
    add(action, subject, JsonText.leaves(before), JsonText.leaves(after));
  }

  /** The same for values by their paths. */
  public void add(
      String action, String subject, Map<String, String> before, Map<String, String> after) {
    entries.add(
        new AuditEntry.Change(
            clock.instant().truncatedTo(ChronoUnit.SECONDS),
            access.callerName(),
            action,
            storable(subject),
            storable(differences(before, after))));
  }

  static String differences(Map<String, String> old, Map<String, String> now) {
    return Stream.concat(now.keySet().stream(), old.keySet().stream())
        .distinct()
        .filter(path -> !old.getOrDefault(path, "").equals(now.getOrDefault(path, "")))
        .map(
            path ->
                path
                    + ": "
                    + (SECRET.matcher(path).matches()
                        ? TEXTS.text("audit.secret")
                        : (old.containsKey(path) ? old.get(path) + " → " : "")
                            + now.getOrDefault(path, TEXTS.text("audit.removed"))))
        .collect(Collectors.joining("; "));
  }

  private static String storable(String text) {
    return (text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text)
        .replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }
}
