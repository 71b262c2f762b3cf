package org.sunkeeper.ejb.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.access.ApiToken;
import org.sunkeeper.persistence.access.ApiTokens;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.access.Role;
import org.sunkeeper.persistence.plant.Site;

/** API tokens. People see and revoke their own, and administrators everyone's. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Tokens {
  @Inject Access access;
  @Inject ApiTokens tokens;
  @Inject Secrets secrets;

  public record Listed(long id, String name, String owner, @Nullable String site, Instant createdAt)
      implements Serializable {}

  /** The secret cannot be read again. */
  public record Issued(long id, String secret) {}

  @Audited("Made a token")
  public Issued issue(JsonValue document) {
    Fields fields = Fields.of(document);
    Person owner = access.person();
    Site site = fields.optionalText("site").map(access::site).orElse(null);
    if (site != null && owner.role() == Role.MAINTENANCE) {
      throw Refusal.because(
          Refusal.Reason.FORBIDDEN,
          "Only a manager or an administrator can make a logger's token.");
    }
    String secret = secrets.newToken();
    ApiToken token = new ApiToken(owner, site, fields.text("name"), Secrets.fingerprint(secret));
    tokens.add(token);
    return new Issued(token.id(), secret);
  }

  public List<Listed> all() {
    Person caller = access.person();
    return tokens.all().stream()
        .filter(token -> mayManage(caller, token))
        .map(
            token ->
                new Listed(
                    token.id(),
                    token.name(),
                    token.owner().name(),
                    token.site().map(Site::key).orElse(null),
                    token.createdAt()))
        .toList();
  }

  @Audited("Revoked a token")
  public void revoke(long id) {
    tokens.remove(
        tokens
            .find(id)
            .filter(token -> mayManage(access.person(), token))
            .orElseThrow(() -> Refusal.notFound("token", Long.toString(id))));
  }

  private static boolean mayManage(Person caller, ApiToken token) {
    return caller.role() == Role.ADMIN || token.owner().id() == caller.id();
  }
}
