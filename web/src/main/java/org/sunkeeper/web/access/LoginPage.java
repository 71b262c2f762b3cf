package org.sunkeeper.web.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.AuthenticationParameters;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.omnifaces.util.Faces;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

@Named
@RequestScoped
public class LoginPage {
  /** Only a path of this server, so that a link cannot send someone elsewhere after logging in. */
  private static final Pattern OWN_PATH = Pattern.compile("/[a-z][\\w./?&=%@:+,~*-]*");

  @Inject jakarta.security.enterprise.SecurityContext security;
  @Inject Texts texts;
  private final Map<String, String> form = new HashMap<>();

  public Map<String, String> getForm() {
    return form;
  }

  public void logIn() {
    AuthenticationStatus status =
        security.authenticate(
            Faces.getRequest(),
            Faces.getResponse(),
            AuthenticationParameters.withParams()
                .newAuthentication(true)
                .credential(
                    new TypedPassword(
                        Forms.text(form, "name"),
                        Forms.text(form, "password"),
                        Faces.getRequest())));
    if (status == AuthenticationStatus.SUCCESS) {
      String next = Forms.parameter("next");
      Faces.redirect(OWN_PATH.matcher(next).matches() ? next : "/portfolio");
    } else {
      Forms.error(
          Objects.requireNonNullElse(
              Faces.<String>getRequestAttribute(Authentication.OBSTACLE),
              texts.get("login.wrong")));
    }
  }
}
