package org.sunkeeper.web.frame;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.Optional;
import org.omnifaces.util.Faces;
import org.sunkeeper.ejb.input.Trouble;
import org.sunkeeper.web.api.Referrer;

@Named
@RequestScoped
public class ErrorPage {
  /** What stands in the way for now, or nothing if the failure is of another kind. */
  public String getTrouble() {
    return Optional.ofNullable(
            Faces.<Throwable>getRequestAttribute(jakarta.servlet.RequestDispatcher.ERROR_EXCEPTION))
        .flatMap(Trouble::in)
        .orElse("");
  }

  /** The page whose form has expired. */
  public String getAgain() {
    String page = Referrer.pageOf(Faces.getRequest());
    return page.startsWith("/WEB-INF") ? "/portfolio" : page;
  }
}
