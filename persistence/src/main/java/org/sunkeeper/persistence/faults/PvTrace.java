package org.sunkeeper.persistence.faults;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.nio.ByteBuffer;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.sunkeeper.analytics.faults.Trace;
import org.sunkeeper.persistence.plant.DayKey;

/** An array's day sample by sample, packed a column at a time so that it compresses. */
@Entity
public class PvTrace {
  private static final int SAMPLE_BYTES = 2 * Integer.BYTES + 3 * Float.BYTES;

  @EmbeddedId private DayKey key;
  private byte[] samples;
  private float[] voltageShare;

  protected PvTrace() {}

  PvTrace(DayKey key, Trace trace) {
    this.key = key;
    voltageShare = trace.voltageShare();
    ByteBuffer bytes = ByteBuffer.allocate(trace.timesMs().length * SAMPLE_BYTES);
    long previousMs = originMs(key);
    for (long timeMs : trace.timesMs()) {
      bytes.putInt(Math.toIntExact(timeMs - previousMs));
      previousMs = timeMs;
    }
    Arrays.stream(trace.classCodes()).forEach(bytes::putInt);
    bytes.asFloatBuffer().put(trace.measuredW()).put(trace.expectedW()).put(trace.confidence());
    samples = bytes.array();
  }

  long installationId() {
    return key.installationId();
  }

  Trace trace() {
    int size = samples.length / SAMPLE_BYTES;
    Trace trace =
        new Trace(
            new long[size],
            new float[size],
            new float[size],
            new int[size],
            new float[size],
            voltageShare);
    ByteBuffer bytes = ByteBuffer.wrap(samples);
    long timeMs = originMs(key);
    for (int i = 0; i < size; i++) {
      timeMs += bytes.getInt();
      trace.timesMs()[i] = timeMs;
    }
    Arrays.setAll(trace.classCodes(), i -> bytes.getInt());
    bytes.asFloatBuffer().get(trace.measuredW()).get(trace.expectedW()).get(trace.confidence());
    return trace;
  }

  private static long originMs(DayKey key) {
    return key.day().atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli();
  }
}
