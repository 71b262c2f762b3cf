package org.sunkeeper.ejb.access;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;

/**
 * A token that a person asks for.
 *
 * @param site the key of the site that a logger's token is for, or null for the person's own
 * @param name read once the caller is known to have the site
 */
public record NewToken(@Nullable String site, Supplier<String> name) {

  public static NewToken read(Fields fields) {
    return new NewToken(fields.optionalText("site").orElse(null), () -> fields.text("name"));
  }
}
