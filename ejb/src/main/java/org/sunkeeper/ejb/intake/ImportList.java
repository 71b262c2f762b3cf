package org.sunkeeper.ejb.intake;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.persistence.intake.FileImport;
import org.sunkeeper.persistence.intake.FileImports;

/** The files that a site has been sent, and those that its watched folder has refused. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER})
public class ImportList {
  private static final int PAGE = 20;
  private static final int PER_READ = 500;

  @Inject Access access;
  @Inject FileImports imports;

  /** The cause says why nothing was stored, and is empty otherwise. */
  public record Past(
      long id,
      String fileName,
      String sentBy,
      Instant sentAt,
      Counts counts,
      Outcome outcome,
      String cause,
      boolean undoable,
      @Nullable String undoneBy)
      implements Serializable {}

  public record Page(List<Past> files, boolean more) implements Serializable {}

  /** Newest first. The stream reads as it is consumed, so it may be of any length. */
  public Stream<Past> all(String siteKey) {
    long siteId = access.site(siteKey).id();
    return Stream.iterate(
            imports.before(siteId, Long.MAX_VALUE, PER_READ),
            some -> !some.isEmpty(),
            some -> imports.before(siteId, some.get(some.size() - 1).id(), PER_READ))
        .flatMap(List::stream)
        .map(ImportList::shown);
  }

  /** Those whose name, sender or cause holds a text, newest first. Pages count from 1. */
  public Page search(String siteKey, String text, int page) {
    List<FileImport> found =
        imports.search(
            access.site(siteKey), text.replace('\0', ' ').strip(), (page - 1) * PAGE, PAGE + 1);
    return new Page(
        found.stream().limit(PAGE).map(ImportList::shown).toList(), found.size() > PAGE);
  }

  private static Past shown(FileImport file) {
    Outcome outcome = Outcome.of(file);
    // An earlier release kept no cause, and an undo may have handed readings to a file that had
    // one.
    String cause =
        switch (outcome) {
          case STORED, UNDONE -> "";
          case DUPLICATES -> Outcome.cause(file.counts());
          case NOTHING_STORED, REFUSED ->
              file.cause().isEmpty() ? Outcome.cause(file.counts()) : file.cause();
        };
    return new Past(
        file.id(),
        file.fileName(),
        file.sentBy(),
        file.sentAt(),
        file.counts(),
        outcome,
        cause,
        file.undoable(),
        file.undoneBy());
  }
}
