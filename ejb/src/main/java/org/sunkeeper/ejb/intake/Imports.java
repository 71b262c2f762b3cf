package org.sunkeeper.ejb.intake;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.jobs.Task;
import org.sunkeeper.persistence.intake.FileImports;

/** Takes files of readings. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.LOGGER})
public class Imports {
  public static final long LARGEST_FILE_BYTES = 512L << 20;

  private static final int LONGEST_NAME = 200;
  private static final int LISTED = 10;

  @Inject Access access;
  @Inject FileImporter importer;
  @Inject FileImports imports;

  public record Past(String fileName, String sentBy, Instant sentAt, Counts counts) {}

  public static void checkSize(long bytes) {
    if (bytes > LARGEST_FILE_BYTES) {
      throw Refusal.because(
          Refusal.Reason.TOO_LARGE,
          "A file may be at most " + (LARGEST_FILE_BYTES >> 20) + " MB. Split it by date.");
    }
  }

  /** Keeps the file on disk, and returns the task that imports it and then deletes it. */
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  public Task receive(String siteKey, String fileName, InputStream content, ImportOptions options) {
    long siteId = access.site(siteKey).id();
    String sentBy = access.callerName();
    String name =
        fileName
            .substring(0, Math.min(LONGEST_NAME, fileName.length()))
            .replaceAll("[\\p{Cc}\\p{Cs}]", " ");
    FileImporter.Upload upload =
        new FileImporter.Upload(siteId, spool(content), name, sentBy, options);
    return new Task(
        siteId,
        percentDone -> {
          try {
            return importer.store(upload, percentDone);
          } finally {
            delete(upload.file());
          }
        });
  }

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER})
  public List<Past> newest(String siteKey) {
    return imports.newest(access.site(siteKey), LISTED).stream()
        .map(one -> new Past(one.fileName(), one.sentBy(), one.sentAt(), one.counts()))
        .toList();
  }

  private static Path spool(InputStream content) {
    try {
      Path file = Files.createTempFile("import", ".csv");
      try (OutputStream out = Files.newOutputStream(file)) {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
          size += read;
          checkSize(size);
          out.write(buffer, 0, read);
        }
        return file;
      } catch (IOException | RuntimeException e) {
        delete(file);
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      Logger.getLogger(Imports.class.getName()).log(Level.WARNING, "Cannot delete " + file, e);
    }
  }
}
