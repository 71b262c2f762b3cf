package org.sunkeeper.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A zip of a manifest and of each table as PostgreSQL's COPY writes it. Its comment, which is the
 * end of the file, is the SHA-256 of all that comes before.
 */
final class BackupFile {
  static final String FORMAT = "1";
  static final String MANIFEST = "manifest.properties";
  private static final int DIGEST_LETTERS = 64;

  private BackupFile() {}

  interface Content {
    void writeTo(ZipOutputStream zip) throws IOException, SQLException;
  }

  static String entryOf(String table) {
    return "tables/" + table + ".tsv";
  }

  /** For the owner's eyes only. A file of that name is replaced only by a whole backup. */
  static void write(Path file, Content content) throws IOException, SQLException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null
        || !Files.isDirectory(folder)
        || !Files.isWritable(folder)
        || Files.isDirectory(file)) {
      throw new Failure(
          "Cannot write the file "
              + file
              + ". Name one in a folder that exists and that you may write to.");
    }
    Path draft = Files.createTempFile(folder, ".sunkeeper-backup", null);
    draft.toFile().deleteOnExit();
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
      zip.setComment("0".repeat(DIGEST_LETTERS));
      content.writeTo(zip);
    }
    try (FileChannel channel =
        FileChannel.open(draft, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      channel.write(ByteBuffer.wrap(digest(channel)), channel.size() - DIGEST_LETTERS);
      channel.force(true);
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Refuses a file that differs from what was written, by so much as a bit. */
  static ZipFile open(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new Failure("Cannot read the file " + file + ".");
    }
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer stated = ByteBuffer.allocate(DIGEST_LETTERS);
      if (channel.size() <= DIGEST_LETTERS
          || channel.read(stated, channel.size() - DIGEST_LETTERS) < 0
          || !Arrays.equals(stated.array(), digest(channel))) {
        throw new Failure(
            file
                + " is damaged, or is no backup of Sunkeeper: its checksum does not match. Nothing"
                + " was changed.");
      }
    }
    return new ZipFile(file.toFile());
  }

  private static byte[] digest(FileChannel channel) throws IOException {
    MessageDigest digest = DigestUtils.getSha256Digest();
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    long end = channel.size() - DIGEST_LETTERS;
    for (long at = 0; at < end; at += buffer.limit()) {
      channel.read(buffer.clear().limit((int) Math.min(buffer.capacity(), end - at)), at);
      digest.update(buffer.flip());
    }
    return HexFormat.of().formatHex(digest.digest()).getBytes(UTF_8);
  }
}
