package org.sunkeeper.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStoreHandler;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.sunkeeper.ejb.access.Caller;
import org.sunkeeper.ejb.access.Logins;
import org.sunkeeper.web.api.Api;
import org.sunkeeper.web.api.Problems;

/**
 * Pages know their caller by the session, and routes by the Authorization header alone, so that no
 * other site can use a browser's session to call them.
 */
@ApplicationScoped
public class Authentication implements HttpAuthenticationMechanism {
  private static final String SESSION_CALLER = Caller.class.getName();

  @Inject IdentityStoreHandler passwords;
  @Inject Logins logins;

  @Override
  public AuthenticationStatus validateRequest(
      HttpServletRequest request, HttpServletResponse response, HttpMessageContext context) {
    String path = request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
    if (path.equals(Api.ROOT + "/health")
        || path.equals(Api.ROOT + "/openapi.json")
        || path.startsWith(Api.ROOT + Api.CALENDARS + "/")
        || path.startsWith("/jakarta.faces.resource/")) {
      return context.doNothing();
    }
    boolean route = path.equals(Api.ROOT) || path.startsWith(Api.ROOT + "/");
    Optional<Caller> caller = route ? fromHeader(request) : fromSession(request, context);
    if (caller.isPresent()) {
      return context.notifyContainerAboutLogin(caller.get().name(), Set.of(caller.get().role()));
    }
    if (route) {
      response.setHeader("WWW-Authenticate", "Basic realm=\"Sunkeeper\", charset=\"UTF-8\"");
      Problems.write(
          response,
          HttpServletResponse.SC_UNAUTHORIZED,
          "Send a valid token as \"Authorization: Bearer\", or a Basic login.");
      return AuthenticationStatus.SEND_FAILURE;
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
      return basicLogin(parts[1]).flatMap(this::byPassword);
    }
    return Optional.empty();
  }

  private static Optional<Credential> basicLogin(String encoded) {
    try {
      String[] login = new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2);
      return login.length == 2
          ? Optional.of(new UsernamePasswordCredential(login[0], login[1]))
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
        request.getSession().setAttribute(SESSION_CALLER, caller.get());
      }
      return caller;
    }
    return session != null && session.getAttribute(SESSION_CALLER) instanceof Caller earlier
        ? logins.refresh(earlier)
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
    String query = request.getQueryString();
    String login =
        "/login?next="
            + URLEncoder.encode(
                request.getRequestURI() + (query == null ? "" : "?" + query), UTF_8);
    if (!org.omnifaces.util.Servlets.isFacesAjaxRequest(request)) {
      return context.redirect(login);
    }
    org.omnifaces.util.Servlets.facesRedirect(request, response, login);
    return AuthenticationStatus.SEND_CONTINUE;
  }
}
