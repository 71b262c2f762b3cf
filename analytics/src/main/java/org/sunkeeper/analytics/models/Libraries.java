package org.sunkeeper.analytics.models;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The versions of the libraries that this build trains with. */
public final class Libraries {
  private Libraries() {}

  public static String versionOf(String library) {
    Properties build = new Properties();
    try (InputStream in = Libraries.class.getResourceAsStream("libraries.properties")) {
      build.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return build.getProperty(library, "unknown");
  }

  /** What ND4J holds outside the heap. */
  public static long offHeapBytes() {
    return org.bytedeco.javacpp.Pointer.totalBytes();
  }
}
