package org.sunkeeper.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No compiler sees the keys that pages name. */
class PageKeysTest {
  private static final ResourceBundle MESSAGES =
      ResourceBundle.getBundle("org.sunkeeper.web.messages");
  private static final ResourceBundle SENTENCES =
      ResourceBundle.getBundle("org.sunkeeper.ejb.plant.sentences");

  /** A key that a name is added to is the beginning of some. */
  private static final Pattern KEY =
      Pattern.compile(
          "(msg\\[|texts\\.with\\(|texts\\.withBoth\\(|texts\\.sentence\\()'([\\w.-]+)'( \\+=)?");

  @Test
  void everyKeyThatAPageNamesHasAText() throws IOException {
    List<String> missing = new ArrayList<>();
    int named = 0;
    try (Stream<Path> files = Files.walk(Path.of("src/main/webapp"))) {
      for (Path page : files.filter(file -> file.toString().endsWith(".xhtml")).toList()) {
        for (MatchResult use : KEY.matcher(Files.readString(page)).results().toList()) {
          Set<String> keys = (use.group(1).contains("sentence") ? SENTENCES : MESSAGES).keySet();
          named++;
          if (use.group(3) == null
              ? !keys.contains(use.group(2))
              : keys.stream().noneMatch(key -> key.startsWith(use.group(2)))) {
            missing.add(page.getFileName() + " " + use.group(2));
          }
        }
      }
    }

    assertThat(named).isGreaterThan(500);
    assertThat(missing).isEmpty();
  }
}
