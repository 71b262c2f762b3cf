package org.sunkeeper.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;

/** No compiler checks a text's key, and most texts are shown only when something goes wrong. */
class BundlesTest {
  private static final List<String> MODULES =
      List.of("analytics", "persistence", "ejb", "batch", "web");
  private static final Pattern DECLARED =
      Pattern.compile("(\\w+)\\s*=\\s*Bundle\\.beside\\((\\w+)\\.class\\)");
  private static final Pattern CALL =
      Pattern.compile("(?:Bundle\\.beside\\((\\w+)\\.class\\)|(\\w+))\\s*\\.text\\(|@Audited\\(");
  private static final Pattern TOKEN =
      Pattern.compile("(\\+\\s*)?\"((?:[^\"\\\\]|\\\\.)*)\"(\\s*\\+)?|'(?:[^'\\\\]|\\\\.)'|[(),]");

  /** A key in the code, or the start of one that is completed at run time. */
  private record Use(String bundle, String key, boolean prefix) {}

  @Test
  void everyKeyInTheCodeIsInItsPackagesBundle() {
    Map<String, Properties> bundles = new HashMap<>();
    bundleFiles()
        .forEach(file -> bundles.put(packageOf(file), load(read(file), new ArrayList<>())));
    List<Use> uses =
        files("java", ".java").flatMap(file -> uses(packageOf(file), read(file)).stream()).toList();

    assertThat(uses).hasSizeGreaterThan(100);
    assertThat(uses)
        .filteredOn(
            use ->
                bundles.getOrDefault(use.bundle, new Properties()).stringPropertyNames().stream()
                    .noneMatch(key -> use.prefix ? key.startsWith(use.key) : key.equals(use.key)))
        .isEmpty();
  }

  @Test
  void everyTextIsAMessageFormatThatKeepsItsApostrophes() {
    assertThat(bundleFiles())
        .isNotEmpty()
        .allSatisfy(
            file ->
                load(read(file), new ArrayList<>())
                    .forEach(
                        (key, text) -> {
                          assertThatCode(() -> new MessageFormat((String) text, Locale.ENGLISH))
                              .as("%s", key)
                              .doesNotThrowAnyException();
                          assertThat(((String) text).replaceAll("''|'[{}][^']*'", ""))
                              .as("%s", key)
                              .doesNotContain("'");
                        }));
  }

  @Test
  void noKeyIsDefinedTwice() {
    assertThat(bundleFiles())
        .isNotEmpty()
        .allSatisfy(
            file -> {
              List<String> keys = new ArrayList<>();
              load(read(file), keys);
              assertThat(keys).doesNotHaveDuplicates();
            });
  }

  @Test
  void theScanFindsKeysAndNotArguments() {
    String source =
        """
        import other.Shared;
        Bundle OWN = Bundle.beside(Own.class);
        @Audited("saved")
        OWN.text(is("x") ? "one" : "kind." + kind + ".long", "argument");
        Bundle.beside(Shared.class).text("two");
        fields.text("name");
        """;

    assertThat(uses("own", source))
        .containsExactly(
            new Use("own", "saved", false),
            new Use("own", "one", false),
            new Use("own", "kind.", true),
            new Use("other", "two", false));
  }

  private static List<Use> uses(String ownPackage, String source) {
    Map<String, String> besides = new HashMap<>();
    DECLARED
        .matcher(source)
        .results()
        .forEach(found -> besides.put(found.group(1), found.group(2)));
    List<Use> uses = new ArrayList<>();
    for (Matcher call = CALL.matcher(source); call.find(); ) {
      String beside = call.group(2) == null ? call.group(1) : besides.get(call.group(2));
      if (call.group(2) == null || beside != null) {
        Matcher imported = Pattern.compile("import ([\\w.]+)\\." + beside + ";").matcher(source);
        uses.addAll(
            inFirstArgument(
                imported.find() ? imported.group(1) : ownPackage, source.substring(call.end())));
      }
    }
    return uses;
  }

  private static List<Use> inFirstArgument(String bundle, String arguments) {
    List<Use> uses = new ArrayList<>();
    int depth = 0;
    for (Matcher token = TOKEN.matcher(arguments); token.find(); ) {
      if (depth == 0 && token.group().matches("[),]")) {
        break;
      }
      depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
      if (depth == 0 && token.group(2) != null && token.group(1) == null) {
        uses.add(new Use(bundle, token.group(2), token.group(3) != null));
      }
    }
    return uses;
  }

  /** Notes each key as it is read, since Properties keeps only the last of two. */
  private static Properties load(String text, List<String> keys) {
    Properties texts =
        new Properties() {
          @Override
          public synchronized Object put(Object key, Object value) {
            keys.add((String) key);
            return super.put(key, value);
          }
        };
    try (Reader reader = new StringReader(text)) {
      texts.load(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts;
  }

  private static List<Path> bundleFiles() {
    return files("resources", "/texts.properties").toList();
  }

  private static Stream<Path> files(String folder, String ending) {
    return MODULES.stream()
        .map(module -> SharedData.checkout().resolve(module + "/src/main/" + folder))
        .filter(Files::isDirectory)
        .flatMap(
            root -> {
              try {
                return Files.walk(root);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .filter(file -> file.toString().endsWith(ending));
  }

  private static String packageOf(Path file) {
    return file.getParent().toString().replaceFirst(".*/src/main/\\w+/", "").replace('/', '.');
  }

  private static String read(Path file) {
    try {
      return Files.readString(file, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
