package org.sunkeeper.ejb.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import org.sunkeeper.persistence.access.AuditEntries;
import org.sunkeeper.persistence.access.AuditEntry;

@Stateless
@RolesAllowed(Roles.ADMIN)
public class AuditList {
  public static final int PAGE = 50;

  @Inject AuditEntries entries;

  public record Line(
      long id, Instant time, String person, String action, String subject, String detail) {}

  /** A page of the entries before an id that hold a text, newest first. */
  public List<Line> search(String text, long beforeId) {
    return entries.search(text.replace('\0', ' ').strip(), beforeId, PAGE).stream()
        .map(
            entry -> {
              AuditEntry.Change change = entry.change();
              return new Line(
                  entry.id(),
                  change.time(),
                  change.person(),
                  change.action(),
                  change.subject(),
                  change.detail());
            })
        .toList();
  }
}
