package org.sunkeeper.analytics.trough;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.models.Numbers;

/** A day's profiles as whole hundredths, stored by column as changes, so that they compress. */
public final class ProfileBytes {
  private static final int FORMAT = 1;
  private static final int FIRST_SEGMENT = 4;
  private static final int FIRST_ERROR = FIRST_SEGMENT + Loop.SEGMENTS;
  private static final int COLUMNS = FIRST_ERROR + Loop.SEGMENTS;
  private static final int UNKNOWN = Integer.MIN_VALUE;

  private ProfileBytes() {}

  public static byte[] of(List<Profile> profiles) {
    ByteBuffer plain =
        ByteBuffer.allocate(profiles.size() * (Long.BYTES + COLUMNS * Integer.BYTES));
    long beforeMs = 0;
    for (Profile profile : profiles) {
      plain.putLong(profile.timeMs() - beforeMs);
      beforeMs = profile.timeMs();
    }
    for (int column = 0; column < COLUMNS; column++) {
      int before = 0;
      for (Profile profile : profiles) {
        double value = value(profile, column) * scale(column);
        int whole = Double.isNaN(value) ? UNKNOWN : (int) Math.max(UNKNOWN + 1, Math.rint(value));
        plain.putInt(whole - before);
        before = whole;
      }
    }
    return Numbers.toDeflatedBytes(FORMAT, plain);
  }

  public static List<Profile> read(byte[] bytes) {
    ByteBuffer plain = Numbers.fromDeflatedBytes(bytes, FORMAT);
    long[] timesMs = new long[plain.capacity() / (Long.BYTES + COLUMNS * Integer.BYTES)];
    Arrays.setAll(timesMs, i -> plain.getLong() + (i == 0 ? 0 : timesMs[i - 1]));
    double[][] rows = new double[timesMs.length][COLUMNS];
    for (int column = 0; column < COLUMNS; column++) {
      int whole = 0;
      for (double[] row : rows) {
        whole += plain.getInt();
        row[column] = whole == UNKNOWN ? Double.NaN : whole / scale(column);
      }
    }
    return IntStream.range(0, rows.length).mapToObj(i -> profile(timesMs[i], rows[i])).toList();
  }

  /** The flow of a small loop needs more decimals. */
  private static double scale(int column) {
    return column == 0 ? 10_000 : 100;
  }

  private static double value(Profile profile, int column) {
    return switch (column) {
      case 0 -> profile.flowLS();
      case 1 -> profile.inletC();
      case 2 -> profile.outletC();
      case 3 -> profile.predictedOutletC();
      default -> {
        double[] values = column < FIRST_ERROR ? profile.segmentsC() : profile.errorsC();
        yield profile.flows() ? values[(column - FIRST_SEGMENT) % Loop.SEGMENTS] : Double.NaN;
      }
    };
  }

  private static Profile profile(long timeMs, double[] row) {
    return Double.isNaN(row[FIRST_SEGMENT])
        ? Profile.standing(timeMs, row[1], row[2])
        : new Profile(
            timeMs,
            row[0],
            row[1],
            row[2],
            row[3],
            Arrays.copyOfRange(row, FIRST_SEGMENT, FIRST_ERROR),
            Arrays.copyOfRange(row, FIRST_ERROR, COLUMNS));
  }
}
