package org.sunkeeper.it.container;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.launcher.DataFolder;
import org.sunkeeper.launcher.Database;
import org.sunkeeper.launcher.EmbeddedPostgres;
import org.sunkeeper.launcher.Server;

/**
 * Gives Arquillian the product's own WildFly and PostgreSQL, plus a management port to deploy by.
 */
public class ContainerSetup implements LoadableExtension {
  private static final String MANAGEMENT =
      """
      <management><management-interfaces><http-interface>
      <http-upgrade enabled="true"/><socket-binding http="management"/>
      </http-interface></management-interfaces></management>
      """;

  @Override
  public void register(ExtensionBuilder builder) {
    try {
      prepare(Scratch.folder());
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void prepare(Path folder) throws IOException, InterruptedException {
    EmbeddedPostgres postgres = new EmbeddedPostgres(DataFolder.lock(folder));
    Database database = postgres.start();
    Scratch.atExit(postgres::stop);

    Path wildfly = SharedData.checkout().resolve("ear/target/wildfly").toRealPath();
    Path configuration = Files.createDirectories(folder.resolve("server/configuration"));
    int managementPort = EmbeddedPostgres.freePort();
    Files.copy(
        wildfly.resolve("configuration/logging.properties"),
        configuration.resolve("logging.properties"));
    Files.writeString(
        configuration.resolve("standalone.xml"),
        Files.readString(wildfly.resolve("configuration/standalone.xml"))
            .replace("<management/>", MANAGEMENT)
            .replace(
                "</socket-binding-group>",
                "<socket-binding name=\"management\" port=\""
                    + managementPort
                    + "\"/></socket-binding-group>")
            .replaceFirst("(?s)<deployments>.*</deployments>", ""));

    List<String> options = new ArrayList<>(Server.JVM_OPTIONS);
    options.add("-Djboss.server.base.dir=" + folder.resolve("server"));
    options.add("-Djboss.node.name=tests");
    options.add(Product.QUICK_START);
    options.add("-Djboss.http.port=" + EmbeddedPostgres.freePort());
    database.environment().forEach((name, value) -> options.add("-Denv." + name + "=" + value));
    System.setProperty("container.home", wildfly.toString());
    System.setProperty("container.options", String.join(" ", options));
    System.setProperty("container.managementPort", Integer.toString(managementPort));
  }
}
