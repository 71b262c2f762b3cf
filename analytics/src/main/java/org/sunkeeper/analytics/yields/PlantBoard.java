package org.sunkeeper.analytics.yields;

import java.time.Duration;
import java.time.LocalDate;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Numbers;
import org.sunkeeper.analytics.readings.Days;

/**
 * What a site's page shows of its PV arrays, as of their last analysis.
 *
 * @param last the newest day that has findings
 * @param measuredW the sum of its arrays, by quarters of an hour from the start of its charted days
 * @param expectedW the same where the light is measured, and else NaN
 * @param arrays by day, up to the last
 * @param strings by the hours of a day's clock
 * @param dcArrays how many are measured only before their inverters
 */
@Internal
public record PlantBoard(
    LocalDate last,
    double[] measuredW,
    double[] expectedW,
    HeatMap arrays,
    LocalDate stringsDay,
    HeatMap strings,
    int dcArrays) {
  public static final int CHARTED_DAYS = 3;
  public static final int MAPPED_DAYS = 30;
  public static final long STEP_MS = Duration.ofMinutes(15).toMillis();
  private static final int FORMAT = 1;

  public Days charted() {
    return new Days(last.minusDays(CHARTED_DAYS - 1), last);
  }

  public byte[] toBytes() {
    return Numbers.toBytes(
        FORMAT,
        out -> {
          out.writeLong(last.toEpochDay());
          Numbers.write(out, measuredW);
          Numbers.write(out, expectedW);
          arrays.write(out);
          out.writeLong(stringsDay.toEpochDay());
          strings.write(out);
          out.writeInt(dcArrays);
        });
  }

  public static PlantBoard fromBytes(byte[] bytes) {
    return Numbers.fromBytes(
        bytes,
        FORMAT,
        in ->
            new PlantBoard(
                LocalDate.ofEpochDay(in.readLong()),
                Numbers.read(in),
                Numbers.read(in),
                HeatMap.read(in),
                LocalDate.ofEpochDay(in.readLong()),
                HeatMap.read(in),
                in.readInt()));
  }
}
