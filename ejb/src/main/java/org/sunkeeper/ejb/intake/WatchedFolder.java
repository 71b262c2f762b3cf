package org.sunkeeper.ejb.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Keys;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.plant.Sites;

/** Imports the files that loggers leave in a folder named after their site's key. */
@ApplicationScoped
public class WatchedFolder {
  private static final Bundle TEXTS = Bundle.beside(WatchedFolder.class);
  private static final Logger LOG = Logger.getLogger(WatchedFolder.class.getName());

  /** A file that has been written to more recently may not be whole. */
  private static final Duration AT_REST_AFTER = Duration.ofSeconds(30);

  private static final Pattern UNFINISHED =
      Pattern.compile("(?is)[.~].*|.*\\.(tmp|part|partial|filepart|crdownload)");

  @Inject Sites sites;
  @Inject FileImporter importer;
  @Inject Clock clock;

  public void importAll() {
    String inbox = System.getProperty("sunkeeper.inbox");
    if (inbox != null) {
      sites
          .activeKeys()
          .forEach(
              (id, key) -> {
                try {
                  importFrom(id, Files.createDirectories(Path.of(inbox, key)));
                } catch (IOException e) {
                  LOG.log(Level.SEVERE, "Cannot use the watched folder of the site " + key, e);
                }
              });
    }
  }

  private void importFrom(long siteId, Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files =
          all.filter(
                  file ->
                      Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                          && !UNFINISHED.matcher(file.getFileName().toString()).matches())
              .sorted()
              .toList();
    }
    for (Path file : files) {
      FileTime written = Files.getLastModifiedTime(file);
      if (Duration.between(written.toInstant(), clock.instant()).abs().compareTo(AT_REST_AFTER)
          >= 0) {
        importFile(siteId, file, written);
      }
    }
  }

  /** After a failure of the server the file stays, and importing it again does no harm. */
  private void importFile(long siteId, Path file, FileTime written) throws IOException {
    FileImporter.Upload upload =
        new FileImporter.Upload(
            siteId,
            file,
            Imports.printable(file.getFileName().toString()),
            TEXTS.text("folder.sender"),
            ImportOptions.NONE);
    try {
      importOrRefuse(upload, written);
    } catch (RuntimeException e) {
      LOG.log(Level.SEVERE, "Could not import a file of the watched folder, and will try again", e);
    }
  }

  private void importOrRefuse(FileImporter.Upload upload, FileTime written) throws IOException {
    Path file = upload.file();
    try {
      Imports.checkSize(Files.size(file));
      Counts counts = importer.store(upload, percent -> {}).counts();
      if (!Files.getLastModifiedTime(file).equals(written)) {
        return;
      }
      if (Outcome.of(counts) == Outcome.STORED) {
        moveTo("done", file);
      } else {
        refuse(file, TEXTS.text("folder.nothingStored", Outcome.cause(counts)));
      }
    } catch (Refusal refusal) {
      refuse(file, refusal.detail());
      importer.noteRefusal(upload, refusal.detail());
    }
  }

  private static void refuse(Path file, String cause) throws IOException {
    Path moved = moveTo("refused", file);
    Files.writeString(
        moved.resolveSibling(moved.getFileName() + ".why.txt"),
        cause + "\n",
        StandardOpenOption.CREATE_NEW);
  }

  private static Path moveTo(String name, Path file) throws IOException {
    Path folder = Files.createDirectories(file.resolveSibling(name));
    String own = file.getFileName().toString();
    return Files.move(
        file,
        folder.resolve(
            Keys.unused(
                own, taken -> Files.exists(folder.resolve(taken), LinkOption.NOFOLLOW_LINKS))));
  }
}
