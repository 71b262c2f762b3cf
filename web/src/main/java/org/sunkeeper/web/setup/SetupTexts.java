package org.sunkeeper.web.setup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import org.sunkeeper.analytics.text.Bundle;

/** This package's texts, for its pages. The expression language has no variable arguments. */
@Named
@ApplicationScoped
public class SetupTexts {
  private static final Bundle TEXTS = Bundle.beside(SetupTexts.class);

  public String text(String key) {
    return TEXTS.text(key);
  }

  public String with(String key, Object argument) {
    return TEXTS.text(key, argument);
  }

  public String withBoth(String key, Object first, Object second) {
    return TEXTS.text(key, first, second);
  }
}
