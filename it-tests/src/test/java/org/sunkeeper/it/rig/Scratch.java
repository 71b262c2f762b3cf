package org.sunkeeper.it.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;

/** Folders and processes that last until the tests' JVM ends, and are undone newest first. */
public final class Scratch {
  private static final Deque<AutoCloseable> UNDO = new ConcurrentLinkedDeque<>();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Scratch::undoAll));
  }

  private Scratch() {}

  public static void atExit(AutoCloseable undo) {
    UNDO.push(undo);
  }

  /** Open to other users, since PostgreSQL may run as one. */
  public static Path folder() throws IOException {
    Path folder = Files.createTempDirectory("sunkeeper-test");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    atExit(
        () -> {
          try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
          }
        });
    return folder;
  }

  private static void undoAll() {
    for (AutoCloseable undo : UNDO) {
      try {
        undo.close();
      } catch (Exception e) {
        System.err.println("Could not clean up: " + e);
      }
    }
  }
}
