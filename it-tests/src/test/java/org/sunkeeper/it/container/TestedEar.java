package org.sunkeeper.it.container;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.Filters;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;
import org.sunkeeper.launcher.EmbeddedPostgres;

/**
 * The EAR as it was built, with the tests and their additions inside, run by the launcher. It
 * starts once for all subclasses of {@link InTestedEar}.
 *
 * <p>To add a bean to the application, put it with its resources under one of these packages.
 * Nothing has to list it.
 *
 * <ul>
 *   <li>{@code org.sunkeeper.it.additions} becomes a module. It sees the whole application but for
 *       the pages, and the beans of {@code ejb}, {@code batch} and {@code web} see it. A kind of
 *       installation belongs here.
 *   <li>{@code org.sunkeeper.it.additions.library} becomes a library. It sees only {@code
 *       analytics} and {@code persistence}, and every bean sees it, those of {@code persistence}
 *       too. A clock belongs here, as an {@code @Alternative} with a {@code @Priority}.
 * </ul>
 *
 * <p>Additions cannot use other test classes. Tests inside the server can inject them.
 */
public final class TestedEar {
  private static final String MODULES =
      """
      <module><ejb>additions.jar</ejb></module>
      <module><web><web-uri>tests.war</web-uri><context-root>/tests</context-root></web></module>
      """;

  private static Product product;

  private TestedEar() {}

  /** For tests that run as a client. It is there from their {@code @BeforeAll} on. */
  public static synchronized Product product() {
    return requireNonNull(product, "Extend InTestedEar, and call this from outside the server");
  }

  static synchronized void startOnce(Archive<?> tests) throws Exception {
    if (product == null) {
      Path home = Scratch.folder();
      install(home, tests);
      product =
          new Product(
              List.of(home.resolve("sunkeeper").toString()),
              home.resolve("data"),
              EmbeddedPostgres.freePort(),
              Map.of("SUNKEEPER_ADMIN_PASSWORD", Product.PASSWORD),
              "start");
    }
    product.ready();
  }

  /** Lays a folder out as the released archive is, with links to all but the EAR. */
  private static void install(Path home, Archive<?> tests) throws IOException, URISyntaxException {
    Path checkout = SharedData.checkout().toRealPath();
    Files.copy(checkout.resolve("sunkeeper"), home.resolve("sunkeeper"), COPY_ATTRIBUTES);
    link(home, checkout.resolve("launcher/target/sunkeeper-launcher.jar"));
    Path wildfly = Files.createDirectory(home.resolve("wildfly"));
    try (Stream<Path> parts = Files.list(checkout.resolve("ear/target/wildfly"))) {
      for (Path part : parts.toList()) {
        link(wildfly, part);
      }
    }
    Path ear =
        Files.copy(checkout.resolve("ear/target/sunkeeper.ear"), home.resolve("sunkeeper.ear"));
    try (FileSystem inside = FileSystems.newFileSystem(ear)) {
      add(tests, inside.getPath("tests.war"));
      add(additions("(?!library/).+"), inside.getPath("additions.jar"));
      add(additions("library/.+"), inside.getPath("lib/additions-library.jar"));
      Path descriptor = inside.getPath("META-INF/application.xml");
      Files.writeString(
          descriptor,
          Files.readString(descriptor)
              .replace("<library-directory>", MODULES + "<library-directory>"));
    }
  }

  private static void link(Path folder, Path target) throws IOException {
    Files.createSymbolicLink(folder.resolve(target.getFileName()), target);
  }

  private static JavaArchive additions(String names) throws URISyntaxException {
    return ShrinkWrap.create(JavaArchive.class)
        .merge(
            InTestedEar.codeOf(TestedEar.class),
            Filters.include("/org/sunkeeper/it/additions/" + names))
        .addAsManifestResource(EmptyAsset.INSTANCE, "beans.xml");
  }

  private static void add(Archive<?> archive, Path place) throws IOException {
    try (OutputStream out = Files.newOutputStream(place)) {
      archive.as(ZipExporter.class).exportTo(out);
    }
  }
}
