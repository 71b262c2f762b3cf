package org.sunkeeper.ejb.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.persistence.access.ApiToken;
import org.sunkeeper.persistence.access.ApiTokens;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.access.Role;
import org.sunkeeper.persistence.plant.Site;

/** API tokens. People see and revoke their own, and administrators everyone's. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Tokens {
  private static final Bundle TEXTS = Bundle.beside(Tokens.class);

  @Inject Access access;
  @Inject ApiTokens tokens;
  @Inject Secrets secrets;
  @Inject Clock clock;

  public record Listed(long id, String name, String owner, @Nullable String site, Instant createdAt)
      implements Serializable {}

  /** The secret cannot be read again. */
  public record Issued(long id, String secret) {}

  @Audited("audit.tokenMade")
  public Issued issue(Request<NewToken> request) {
    NewToken asked = request.get();
    Person owner = access.person();
    Site site = asked.site() == null ? null : access.site(asked.site());
    if (site != null && owner.role() == Role.MAINTENANCE) {
      throw Refusal.because(Refusal.Reason.FORBIDDEN, TEXTS.text("token.notForLoggers"));
    }
    String secret = secrets.newToken();
    ApiToken token =
        new ApiToken(owner, site, asked.name().get(), Secrets.fingerprint(secret), clock.instant());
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

  @Audited("audit.tokenRevoked")
  public void revoke(long id) {
    tokens.remove(
        tokens
            .find(id)
            .filter(token -> mayManage(access.person(), token))
            .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.token"), Long.toString(id))));
  }

  private static boolean mayManage(Person caller, ApiToken token) {
    return caller.role() == Role.ADMIN || token.owner().id() == caller.id();
  }
}
