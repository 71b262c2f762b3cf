package org.sunkeeper.launcher;

import java.security.GeneralSecurityException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Gives a person a new password, for an operator who is locked out. */
final class PasswordReset {
  private static final String ALGORITHM = "PBKDF2WithHmacSHA512";
  private static final int ITERATIONS = 210_000;
  private static final int PASSWORD_BYTES = 10;
  private static final int HASH_BITS = 256;

  private PasswordReset() {}

  /** Returns the password. */
  static String of(String name, Database database) throws SQLException, GeneralSecurityException {
    String password = DataFolder.randomText(PASSWORD_BYTES);
    if (database.use() == Database.Use.NONE) {
      throw new Failure("This instance has no logins yet. Start it first.");
    }
    try (Connection connection = database.connect()) {
      connection.setAutoCommit(false);
      if (Sql.column(
              connection,
              "update person set password_hash = ? where lower(name) = lower(?) returning name",
              hash(password),
              name)
          .isEmpty()) {
        throw new Failure(
            "There is no user "
                + name
                + ". There are: "
                + String.join(
                    ", ", Sql.column(connection, "select name from person order by name")));
      }
      Sql.column(connection, "delete from failed_login where name = lower(?)", name);
      Sql.column(
          connection,
          "insert into audit_entry (time, person, action, subject, detail) values (now(), 'the"
              + " command line', 'Reset a password', ?, '')",
          name);
      connection.commit();
    }
    return password;
  }

  /** As Jakarta Security's Pbkdf2PasswordHash encodes it. */
  private static String hash(String password) throws GeneralSecurityException {
    byte[] salt = HexFormat.of().parseHex(DataFolder.randomText(HASH_BITS / 8));
    byte[] hash =
        SecretKeyFactory.getInstance(ALGORITHM)
            .generateSecret(new PBEKeySpec(password.toCharArray(), salt, ITERATIONS, HASH_BITS))
            .getEncoded();
    return String.join(
        ":",
        ALGORITHM,
        "" + ITERATIONS,
        Base64.getEncoder().encodeToString(salt),
        Base64.getEncoder().encodeToString(hash));
  }
}
