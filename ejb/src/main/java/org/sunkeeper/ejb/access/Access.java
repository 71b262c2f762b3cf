package org.sunkeeper.ejb.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.security.Principal;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.access.Actor;
import org.sunkeeper.persistence.access.ApiToken;
import org.sunkeeper.persistence.access.ApiTokens;
import org.sunkeeper.persistence.access.People;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.access.Role;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;

/** Limits the caller to their sites. Roles are checked by the annotations on each use case. */
@ApplicationScoped
@Transactional
public class Access {
  private static final Bundle TEXTS = Bundle.beside(Access.class);

  @Inject jakarta.security.enterprise.SecurityContext security;
  @Inject People people;
  @Inject ApiTokens tokens;
  @Inject Sites sites;
  @Inject Clock clock;

  /** Only an administrator learns whether a site that they cannot have exists. */
  public Site site(String key) {
    return allowed(key, Fields.isKey(key) ? sites.find(key) : Optional.empty());
  }

  private Site allowed(String key, Optional<Site> site) {
    Optional<ApiToken> logger = logger();
    if (logger.isPresent()) {
      // A token never reaches further than its owner does now.
      ApiToken token = logger.get();
      return site.filter(found -> token.site().map(Site::id).equals(Optional.of(found.id())))
          .filter(found -> token.owner().has(found) && token.owner().role() != Role.MAINTENANCE)
          .orElseThrow(() -> forbidden(key));
    }
    Person person = person();
    return site.filter(person::has)
        .orElseThrow(
            () ->
                person.role() == Role.ADMIN
                    ? Refusal.notFound(TEXTS.text("noun.site"), key)
                    : forbidden(key));
  }

  /** For use outside a transaction. */
  public Site siteWithSensors(String key) {
    return allowed(key, Fields.isKey(key) ? sites.findWithSensors(key) : Optional.empty());
  }

  public Installation installation(String siteKey, String key) {
    return site(siteKey)
        .installation(key)
        .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.installation"), key));
  }

  /** For a page or an action that only one kind has. */
  public Installation installation(String siteKey, String key, String type) {
    Installation installation = installation(siteKey, key);
    if (!installation.type().equals(type)) {
      throw Refusal.notFound(TEXTS.text("noun.installationOfType", type), key);
    }
    return installation;
  }

  /** Without the archived ones. */
  public List<Site> sites() {
    return sitesWithArchived().stream().filter(site -> !site.archived()).toList();
  }

  public List<Site> sitesWithArchived() {
    return sites.all().stream().filter(person()::has).toList();
  }

  public Person person() {
    return people
        .find(principal())
        .orElseThrow(
            () -> Refusal.because(Refusal.Reason.FORBIDDEN, TEXTS.text("access.needsPerson")));
  }

  /** The caller as records name them. */
  public String callerName() {
    return logger().map(ApiToken::name).orElseGet(this::principal);
  }

  /** The caller, now. */
  public Actor actor() {
    return new Actor(callerName(), clock.instant());
  }

  private Optional<ApiToken> logger() {
    String name = principal();
    return name.startsWith(Caller.LOGGER_PREFIX)
        ? tokens.find(Long.parseLong(name.substring(Caller.LOGGER_PREFIX.length())))
        : Optional.empty();
  }

  private String principal() {
    Principal principal = security.getCallerPrincipal();
    return principal == null ? "" : principal.getName();
  }

  private static Refusal forbidden(String key) {
    return Refusal.because(
        Refusal.Reason.FORBIDDEN, TEXTS.text("access.notTheirSite", Refusal.quote(key)));
  }
}
