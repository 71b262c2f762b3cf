package org.sunkeeper.ejb.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.identitystore.Pbkdf2PasswordHash;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.sunkeeper.persistence.access.Person;

/** Makes and checks passwords and tokens. Only their hashes are stored. */
@ApplicationScoped
public class Secrets {
  private static final int TOKEN_BYTES = 32;

  private final SecureRandom random = new SecureRandom();
  @Inject Pbkdf2PasswordHash passwords;
  private String decoyHash;

  @PostConstruct
  void configure() {
    passwords.initialize(
        Map.of(
            "Pbkdf2PasswordHash.Algorithm", "PBKDF2WithHmacSHA512",
            "Pbkdf2PasswordHash.Iterations", "210000"));
    decoyHash = passwords.generate(newToken().toCharArray());
  }

  String hashPassword(String password) {
    return passwords.generate(password.toCharArray());
  }

  /** Takes as long for a person who does not exist, so that the time does not tell who does. */
  boolean matches(String password, Optional<Person> person) {
    return passwords.verify(
        password.toCharArray(), person.map(Person::passwordHash).orElse(decoyHash));
  }

  public String newToken() {
    byte[] bytes = new byte[TOKEN_BYTES];
    random.nextBytes(bytes);
    return "sk_" + HexFormat.of().formatHex(bytes);
  }

  /** A token is too random to guess, so a fast hash is enough. */
  public static String fingerprint(String secret) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
