package org.sunkeeper.ejb.intake;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.InputStream;
import org.sunkeeper.analytics.formats.Spool;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.jobs.Task;

/** Takes files of readings. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.LOGGER})
public class Imports {
  private static final Bundle TEXTS = Bundle.beside(Imports.class);
  public static final long LARGEST_FILE_BYTES = 512L << 20;

  private static final int LONGEST_NAME = 200;

  @Inject Access access;
  @Inject FileImporter importer;

  public static void checkSize(long bytes) {
    if (bytes > LARGEST_FILE_BYTES) {
      throw Refusal.because(
          Refusal.Reason.TOO_LARGE, TEXTS.text("import.tooLarge", LARGEST_FILE_BYTES >> 20));
    }
  }

  /** Keeps the file on disk, and returns the task that imports it and then deletes it. */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  @Audited("audit.sent")
  public Task<Imported> receive(
      String siteKey, String fileName, InputStream content, ImportOptions options) {
    long siteId = access.site(siteKey).id();
    String sentBy = access.callerName();
    String name = printable(fileName);
    Spool spool = Spool.of(content, Imports::checkSize);
    FileImporter.Upload upload =
        new FileImporter.Upload(siteId, spool.file(), name, sentBy, options);
    return new Task<>(
        siteId,
        percentDone -> {
          try (spool) {
            return importer.store(upload, percentDone);
          }
        });
  }

  static String printable(String fileName) {
    return fileName
        .substring(0, Math.min(LONGEST_NAME, fileName.length()))
        .replaceAll("[\\p{Cc}\\p{Cs}]", " ");
  }
}
