package org.sunkeeper.ejb.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.sunkeeper.analytics.formats.Spool;
import org.sunkeeper.analytics.formats.Tables;
import org.sunkeeper.analytics.formats.UnreadableFile;

/**
 * The one way in which use cases open a file. The readers know no container, so what they turn down
 * becomes a {@link Refusal} here, before it meets the edge of a transaction or a bean.
 */
public final class UploadedTables {
  private UploadedTables() {}

  /** The tables' files are gone once it returns. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(List<Tables.Table> tables) throws IOException;
  }

  public static <T> T read(Path file, Reader<T> reader) {
    try (Tables tables = Tables.of(file)) {
      return reader.read(tables.list());
    } catch (UnreadableFile unreadable) {
      throw Refusal.because(
          unreadable.isTooLarge() ? Refusal.Reason.TOO_LARGE : Refusal.Reason.INVALID,
          unreadable.detail());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The check is given the size so far, and refuses one that is too large. */
  public static <T> T read(InputStream content, LongConsumer sizeCheck, Reader<T> reader) {
    try (Spool spool = Spool.of(content, sizeCheck)) {
      return read(spool.file(), reader);
    }
  }
}
