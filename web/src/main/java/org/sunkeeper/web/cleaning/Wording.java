package org.sunkeeper.web.cleaning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import org.sunkeeper.analytics.cleaning.Cleaning;
import org.sunkeeper.analytics.cleaning.Lapse;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.cleaning.Seen;
import org.sunkeeper.ejb.cleaning.Words;

/** Gives pages the words that reports use too. */
@Named
@ApplicationScoped
public class Wording {
  public String of(String key) {
    return Words.of(key);
  }

  public String advice(Dirt dirt) {
    return Words.advice(dirt);
  }

  public String lapse(Lapse lapse) {
    return Words.lapse(lapse);
  }

  public String when(Seen seen) {
    return Words.when(seen);
  }

  public String cause(Cleaning cleaning) {
    return Words.cause(cleaning);
  }

  public String method(Cleaning cleaning) {
    return Words.method(cleaning);
  }

  public String recovery(Cleaning cleaning) {
    return Words.recovery(cleaning);
  }
}
