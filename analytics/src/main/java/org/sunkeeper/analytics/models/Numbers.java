package org.sunkeeper.analytics.models;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Arrays in a model's bytes. A damaged length is refused before any memory is taken for it. */
public final class Numbers {
  private Numbers() {}

  @FunctionalInterface
  public interface Writing {
    void to(DataOutputStream out) throws IOException;
  }

  @FunctionalInterface
  public interface Reading<T> {
    T from(DataInputStream in) throws IOException;
  }

  public static byte[] toBytes(int format, Writing writing) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(format);
      writing.to(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static <T> T fromBytes(byte[] bytes, int format, Reading<T> reading) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      int found = in.readInt();
      if (found != format) {
        throw new IllegalArgumentException("This release cannot read model format " + found);
      }
      return reading.from(in);
    } catch (IOException e) {
      throw new IllegalArgumentException("The stored model is damaged", e);
    }
  }

  /** For long columns of numbers that repeat. */
  public static byte[] toDeflatedBytes(int format, ByteBuffer plain) {
    return toBytes(
        format,
        out -> {
          try (DeflaterOutputStream packed = new DeflaterOutputStream(out)) {
            packed.write(plain.array(), plain.arrayOffset(), plain.capacity());
          }
        });
  }

  public static ByteBuffer fromDeflatedBytes(byte[] bytes, int format) {
    return fromBytes(
        bytes,
        format,
        in -> {
          try (InflaterInputStream packed = new InflaterInputStream(in)) {
            return ByteBuffer.wrap(packed.readAllBytes());
          }
        });
  }

  public static void write(DataOutputStream out, double[] values) throws IOException {
    out.writeInt(values.length);
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  public static double[] read(DataInputStream in) throws IOException {
    double[] values = new double[length(in, Double.BYTES)];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readDouble();
    }
    return values;
  }

  /** Reads how many entries follow, each of at least so many bytes. */
  public static int length(DataInputStream in, int bytesEach) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > in.available() / bytesEach) {
      throw new EOFException();
    }
    return length;
  }
}
