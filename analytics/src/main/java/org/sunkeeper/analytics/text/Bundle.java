package org.sunkeeper.analytics.text;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/**
 * The texts that one package shows to people, from the {@code texts.properties} in that package.
 *
 * <p>Each is a {@link MessageFormat}: an apostrophe is written ’, and a number that must have no
 * separator of thousands, such as a year, {@code {0,number,#}}.
 */
public final class Bundle {
  private final ResourceBundle texts;

  private Bundle(ResourceBundle texts) {
    this.texts = texts;
  }

  /** The texts of the package that a class lies in. */
  public static Bundle beside(Class<?> type) {
    return new Bundle(
        ResourceBundle.getBundle(
            type.getPackageName() + ".texts", Locale.ENGLISH, type.getClassLoader()));
  }

  public boolean has(String key) {
    return texts.containsKey(key);
  }

  public String text(String key, Object... arguments) {
    return new MessageFormat(texts.getString(key), Locale.ENGLISH).format(arguments);
  }
}
