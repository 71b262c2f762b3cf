package org.sunkeeper.analytics.trough;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.sunkeeper.analytics.readings.Series;

/**
 * A loop's sensors in base units, each on its own clock. One that it lacks is empty.
 *
 * @param flow in kg/s if it is by mass, else in m³/s at the inlet
 */
public record LoopReadings(
    Series inletC,
    Series outletC,
    Series flow,
    boolean byMass,
    Series dniWM2,
    Series airC,
    Series windMPerS,
    Series focus) {

  /** It changes with any reading, and with the text. */
  public long hash(String text) {
    CRC32C sum = new CRC32C();
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    long count = 0;
    for (Series series : List.of(inletC, outletC, flow, dniWM2, airC, windMPerS, focus)) {
      ByteBuffer bytes = ByteBuffer.allocate(series.size() * (Long.BYTES + Double.BYTES));
      Arrays.stream(series.timesMs()).forEach(bytes::putLong);
      Arrays.stream(series.values()).forEach(bytes::putDouble);
      sum.update(bytes.array());
      count += series.size();
    }
    return count << Integer.SIZE | sum.getValue();
  }
}
