package org.sunkeeper.analytics.text;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import org.sunkeeper.analytics.Internal;

/**
 * The texts that one package shows to people, from the {@code texts.properties} in that package.
 *
 * <p>Each is a {@link MessageFormat}: an apostrophe is written ’, and a number that must have no
 * separator of thousands, such as a year, {@code {0,number,#}}.
 */
@Internal
public final class Bundle {
  private final ResourceBundle texts;

  private Bundle(ResourceBundle texts) {
    this.texts = texts;
  }

  /** The texts of the package that a class lies in. */
  public static Bundle beside(Class<?> type) {
    return named(type.getPackageName() + ".texts", type);
  }

  /** The texts of one class alone, from the file that is named like it. */
  public static Bundle of(Class<?> type) {
    return named(type.getName(), type);
  }

  private static Bundle named(String name, Class<?> type) {
    return new Bundle(
        ResourceBundle.getBundle(
            name,
            Locale.ENGLISH,
            type.getClassLoader(),
            ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES)));
  }

  public boolean has(String key) {
    return texts.containsKey(key);
  }

  public String text(String key, Object... arguments) {
    return new MessageFormat(texts.getString(key), Locale.ENGLISH).format(arguments);
  }
}
