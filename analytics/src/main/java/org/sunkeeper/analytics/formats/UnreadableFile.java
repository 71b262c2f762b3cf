package org.sunkeeper.analytics.formats;

import org.sunkeeper.analytics.Internal;

/** A file that is turned down as a whole. Its message is for the user, and says what to do. */
@Internal
public final class UnreadableFile extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean tooLarge;

  private UnreadableFile(String message, boolean tooLarge) {
    super(message, null, false, false);
    this.tooLarge = tooLarge;
  }

  public static UnreadableFile invalid(String message) {
    return new UnreadableFile(message, false);
  }

  static UnreadableFile tooLarge(String message) {
    return new UnreadableFile(message, true);
  }

  /** Whether it is past a limit of size, and may be sound otherwise. */
  public boolean isTooLarge() {
    return tooLarge;
  }

  public String detail() {
    return String.valueOf(getMessage());
  }

  /** The same, saying which of an archive's or a workbook's tables it is about. */
  public UnreadableFile in(Tables.Table table) {
    return new UnreadableFile(table.locate(detail()), tooLarge);
  }
}
