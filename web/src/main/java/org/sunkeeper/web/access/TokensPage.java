package org.sunkeeper.web.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.access.NewToken;
import org.sunkeeper.ejb.access.Tokens;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.frame.Forms;

@Named
@RequestScoped
public class TokensPage {
  @Inject Tokens tokens;
  @Inject Overview overview;
  private final Map<String, String> form = new HashMap<>();
  private @Nullable List<Tokens.Listed> listed;
  private String secret = "";

  public void issue() {
    Forms.attempt(
        () -> {
          secret =
              tokens
                  .issue(Request.of(Forms.toJson(form, Set.of()).build(), NewToken::read))
                  .secret();
          form.clear();
          listed = null;
        });
  }

  /** The id comes with the request, since the list may have changed since it was shown. */
  public void revoke() {
    Forms.attempt(() -> tokens.revoke(Forms.id("token")));
    listed = null;
  }

  public List<Tokens.Listed> getTokens() {
    if (listed == null) {
      listed = tokens.all();
    }
    return listed;
  }

  public List<SiteHeading> getSites() {
    return overview.headings();
  }

  public Map<String, String> getForm() {
    return form;
  }

  public String getSecret() {
    return secret;
  }
}
