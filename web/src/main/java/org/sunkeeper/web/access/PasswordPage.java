package org.sunkeeper.web.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.omnifaces.util.Faces;
import org.sunkeeper.ejb.access.PasswordChange;
import org.sunkeeper.ejb.access.Passwords;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

@Named
@RequestScoped
public class PasswordPage {
  @Inject Passwords passwords;
  @Inject Texts texts;

  private final Map<String, String> form = new HashMap<>();

  public void change() {
    Forms.attempt(
        () -> {
          Map<String, String> typed = new HashMap<>(form);
          form.clear();
          if (!Forms.text(typed, "password").equals(Forms.text(typed, "again"))) {
            throw Refusal.invalidField("again", texts.get("password.differs"));
          }
          passwords.change(
              Request.of(Forms.toJson(typed, Set.of()).build(), PasswordChange::read),
              Faces.getRequest().getRemoteAddr());
          Faces.redirect("/login?changed=true");
        });
  }

  public Map<String, String> getForm() {
    return form;
  }
}
