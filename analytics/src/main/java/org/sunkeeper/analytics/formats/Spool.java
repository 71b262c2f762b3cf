package org.sunkeeper.analytics.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sunkeeper.analytics.Internal;

/** An upload on disk, so that it can be read more than once without being held in memory. */
@Internal
public record Spool(Path file) implements AutoCloseable {

  /** The check is given the size so far, and refuses one that is too large. */
  public static Spool of(InputStream content, LongConsumer sizeCheck) {
    try {
      Spool spool = new Spool(Files.createTempFile("import", ".csv"));
      try (OutputStream out = Files.newOutputStream(spool.file)) {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read = content.read(buffer); read >= 0; read = content.read(buffer)) {
          size += read;
          sizeCheck.accept(size);
          out.write(buffer, 0, read);
        }
        return spool;
      } catch (IOException | RuntimeException e) {
        spool.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      Logger.getLogger(Spool.class.getName()).log(Level.WARNING, "Cannot delete " + file, e);
    }
  }
}
