package org.sunkeeper.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStoreHandler;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.net.URLEncoder;
import java.time.Clock;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Caller;
import org.sunkeeper.ejb.access.Logins;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Trouble;
import org.sunkeeper.web.api.Api;
import org.sunkeeper.web.api.Problems;
import org.sunkeeper.web.api.Referrer;

/**
 * Pages know their caller by the session, and routes by the Authorization header alone, so that no
 * other site can use a browser's session to call them.
 */
@ApplicationScoped
public class Authentication implements HttpAuthenticationMechanism {
  private static final Bundle TEXTS = Bundle.beside(Authentication.class);

  /** The request's attribute that says why it was turned away. */
  static final String OBSTACLE = "sunkeeper.obstacle";

  static final String IS_ROUTE = "sunkeeper.route";
  private static final String SESSION_LOGIN = Login.class.getName();

  private final RateLimit rate =
      new RateLimit(Integer.getInteger("sunkeeper.requestsPerMinute", 60_000));

  @Inject IdentityStoreHandler passwords;
  @Inject Logins logins;
  @Inject Clock clock;

  @Override
  public AuthenticationStatus validateRequest(
      HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
    String path = request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
    boolean route = path.equals(Api.ROOT) || path.startsWith(Api.ROOT + "/");
    try {
      RequestGuard.check(request, route);
      return admit(path, route, context);
    } catch (Refusal refusal) {
      return turnAway(route, context, Problems.statusOf(refusal), refusal.detail());
    } catch (RuntimeException e) {
      return turnAway(
          route,
          context,
          HttpServletResponse.SC_SERVICE_UNAVAILABLE,
          Trouble.in(e).orElseThrow(() -> e));
    }
  }

  private static AuthenticationStatus turnAway(
      boolean route, HttpMessageContext context, int status, String why) {
    context.getRequest().setAttribute(OBSTACLE, why);
    context.getRequest().setAttribute(IS_ROUTE, route);
    if (!context.isAuthenticationRequest()) {
      context.getResponse().setStatus(status);
    }
    return AuthenticationStatus.SEND_FAILURE;
  }

  private AuthenticationStatus admit(String path, boolean route, HttpMessageContext context) {
    HttpServletRequest request = context.getRequest();
    HttpServletResponse response = context.getResponse();
    if (path.equals(Api.ROOT + "/health")
        || path.equals(Api.ROOT + "/openapi.json")
        || path.startsWith(Api.ROOT + Api.CALENDARS + "/")
        || path.startsWith("/jakarta.faces.resource/")) {
      return context.doNothing();
    }
    Optional<Caller> caller = route ? fromHeader(request) : fromSession(request, context);
    // No name has a space.
    rate.count(
        caller.map(Caller::name).orElseGet(() -> "from " + request.getRemoteAddr()),
        clock.instant());
    if (caller.isPresent()) {
      return context.notifyContainerAboutLogin(caller.get().name(), Set.of(caller.get().role()));
    }
    if (route) {
      response.setHeader("WWW-Authenticate", "Basic realm=\"Sunkeeper\", charset=\"UTF-8\"");
      return turnAway(
          true, context, HttpServletResponse.SC_UNAUTHORIZED, TEXTS.text("login.needed"));
    }
    if (context.isAuthenticationRequest()) {
      return AuthenticationStatus.SEND_FAILURE;
    }
    return context.isProtected() ? toLogin(request, response, context) : context.doNothing();
  }

  private Optional<Caller> fromHeader(HttpServletRequest request) {
    String[] parts =
        Objects.requireNonNullElse(request.getHeader("Authorization"), "").strip().split(" +", 2);
    if (parts.length == 2 && parts[0].equalsIgnoreCase("Bearer")) {
      return logins.byToken(parts[1]);
    }
    if (parts.length == 2 && parts[0].equalsIgnoreCase("Basic")) {
      return basicLogin(parts[1], request).flatMap(this::byPassword);
    }
    return Optional.empty();
  }

  private static Optional<Credential> basicLogin(String encoded, HttpServletRequest request) {
    try {
      String[] login = new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2);
      return login.length == 2
          ? Optional.of(new TypedPassword(login[0], login[1], request))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private Optional<Caller> fromSession(HttpServletRequest request, HttpMessageContext context) {
    HttpSession session = request.getSession(false);
    if (context.isAuthenticationRequest()) {
      Optional<Caller> caller = byPassword(context.getAuthParameters().getCredential());
      if (caller.isPresent()) {
        // A new session, so that neither its id nor an earlier person's pages carry over.
        if (session != null) {
          session.invalidate();
        }
        request.getSession().setAttribute(SESSION_LOGIN, new Login(caller.get(), clock.instant()));
      }
      return caller;
    }
    return session != null
            && session.getAttribute(SESSION_LOGIN) instanceof Login login
            && login.isValid(clock.instant())
        ? logins.refresh(login.caller())
        : Optional.empty();
  }

  private Optional<Caller> byPassword(Credential credential) {
    CredentialValidationResult result = passwords.validate(credential);
    return result.getCallerGroups().stream()
        .findFirst()
        .map(
            role ->
                new Caller(
                    result.getCallerPrincipal().getName(), role, result.getCallerUniqueId()));
  }

  private static AuthenticationStatus toLogin(
      HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {

    String login = "/login?next=" + URLEncoder.encode(Referrer.pageOf(request), UTF_8);
    if (!org.omnifaces.util.Servlets.isFacesAjaxRequest(request)) {
      return context.redirect(login);
    }
    org.omnifaces.util.Servlets.facesRedirect(request, response, login);
    return AuthenticationStatus.SEND_CONTINUE;
  }
}
