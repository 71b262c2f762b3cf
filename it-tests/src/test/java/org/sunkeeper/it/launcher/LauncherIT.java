package org.sunkeeper.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.launcher.Database;
import org.sunkeeper.launcher.EmbeddedPostgres;

class LauncherIT {
  @Test
  void whatStandsInTheWayIsSaidInOneLine() throws Exception {
    Product running = Product.shared();
    Path jdk = Scratch.folder();
    Path java = Files.createDirectory(jdk.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n")
        .toFile()
        .setExecutable(true);
    int port = EmbeddedPostgres.freePort();

    assertThat(new Product(Scratch.folder(), running.port(), Map.of(), "start").failure())
        .hasLineCount(1)
        .contains("already in use");
    assertThat(new Product(running.data(), port, Map.of(), "start").failure())
        .hasLineCount(1)
        .contains("in use by another Sunkeeper");
    assertThat(new Product(jdk, port, Map.of("JAVA_HOME", jdk.toString()), "start").failure())
        .hasLineCount(1)
        .contains("JDK 17", "version 11");
    assertThat(
            new Product(jdk, port, Map.of(), "start", "--db-url", running.databaseUrl("missing"))
                .failure())
        .hasLineCount(1)
        .contains("does not exist")
        .doesNotContain(running.database().password());
    assertThat(
            new Product(jdk, port, Map.of(), "demo", "--db-url", running.databaseUrl("postgres"))
                .failure())
        .hasLineCount(1)
        .contains("real data");
  }

  @Test
  void theDatabaseHasAPasswordAndFlushesItsCommits() throws Exception {
    Database database = Product.shared().database();

    assertThat(
            Product.shared()
                .sql(
                    "select current_setting('fsync') || current_setting('synchronous_commit') ||"
                        + " current_setting('data_checksums')"))
        .isEqualTo("ononon");
    assertThatThrownBy(new Database(database.url(), database.user(), "wrong")::connect)
        .hasMessageContaining("password authentication failed");
  }
}
