package org.sunkeeper.ejb.mail;

import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;

/** One bare address, which can carry nothing else into a header. */
public record EmailAddress(String text) {
  private static final Bundle TEXTS = Bundle.beside(EmailAddress.class);

  public static EmailAddress read(Fields fields, String name) {
    String text = fields.text(name);
    if (!text.matches(
        "[\\w!#$%&'*+/=?^`{|}~-]+(\\.[\\w!#$%&'*+/=?^`{|}~-]+)*@[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)*")) {
      throw fields.refuse(name, TEXTS.text("field.address"));
    }
    return new EmailAddress(text);
  }
}
