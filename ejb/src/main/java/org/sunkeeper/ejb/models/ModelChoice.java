package org.sunkeeper.ejb.models;

import org.sunkeeper.ejb.input.Fields;

/** The version that an administrator puts to use. While it is pinned, no training replaces it. */
public record ModelChoice(int version, boolean pinned) {
  public static ModelChoice read(Fields fields) {
    return new ModelChoice(
        fields.wholeNumber("version", 1, Integer.MAX_VALUE),
        fields.has("pinned") && fields.flag("pinned"));
  }
}
