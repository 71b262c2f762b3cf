package org.sunkeeper.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder that holds all of one instance's files. Only one instance can have it at a time. */
public final class DataFolder implements AutoCloseable {
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Path root;
  private final FileChannel lock;

  private DataFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  /** The system releases the lock when this process ends, however it ends. */
  public static DataFolder lock(Path folder) {
    return tryLock(folder)
        .orElseThrow(
            () ->
                new Failure(
                    "The data folder "
                        + folder
                        + " is in use by another Sunkeeper. Stop it, or choose another with"
                        + " --data."));
  }

  /** Empty if another process has it. */
  static Optional<DataFolder> tryLock(Path folder) {
    try {
      Files.createDirectories(folder);
      Path root = folder.toRealPath();
      FileChannel lock =
          FileChannel.open(
              root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        return Optional.empty();
      }
      return Optional.of(new DataFolder(root, lock));
    } catch (IOException e) {
      throw new Failure(
          "Cannot write to the data folder " + folder + ". Choose another with --data.");
    }
  }

  Path resolve(String name) {
    return root.resolve(name);
  }

  /** A folder inside that only the owner can enter. */
  Path folder(String name) throws IOException {
    return Files.createDirectories(
        resolve(name),
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
  }

  Path emptyFolder(String name) throws IOException {
    delete(resolve(name));
    return folder(name);
  }

  /** A random text that is made once and then kept, for the owner's eyes only. */
  String keptSecret(String name, int bytes) throws IOException {
    Path file = resolve(name);
    if (Files.notExists(file)) {
      Path draft = Files.createTempFile(root, name, null);
      Files.writeString(
          draft, randomText(bytes), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
    return Files.readString(file).strip();
  }

  static String randomText(int bytes) {
    byte[] random = new byte[bytes];
    RANDOM.nextBytes(random);
    return HexFormat.of().formatHex(random);
  }

  private static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> files = Files.walk(tree)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
