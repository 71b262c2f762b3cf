package org.sunkeeper.launcher;

/** Something that the person at the command line can mend. Its message is one line. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Failure(String message) {
    super(message.strip().replaceAll("\\s*\\R\\s*", " "));
  }
}
