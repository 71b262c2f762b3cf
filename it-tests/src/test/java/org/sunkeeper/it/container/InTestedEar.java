package org.sunkeeper.it.container;

import java.io.File;
import java.net.URISyntaxException;
import org.assertj.core.api.Assertions;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.Filters;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.importer.ExplodedImporter;
import org.jboss.shrinkwrap.api.importer.ZipImporter;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.it.rig.Product;

/**
 * A test of the {@link TestedEar}. A subclass is public, lies anywhere under {@code
 * org.sunkeeper.it}, and declares no deployment.
 *
 * <p>Its methods run inside the server, where it can inject any bean. With {@code @RunAsClient} on
 * the class or a method they run outside, and drive {@link TestedEar#product()} by routes and
 * browser. All subclasses share one database, one after another, so each registers sites of its own
 * and puts back what else it changes.
 */
@ExtendWith(ArquillianExtension.class)
@Tag(Product.OWN_SERVER)
public abstract class InTestedEar {

  /** The tests and their fixtures, but for the additions, which the EAR has already. */
  @Deployment
  public static WebArchive tests() throws URISyntaxException {
    JavaArchive classes =
        ShrinkWrap.create(JavaArchive.class, "tests.jar")
            .merge(codeOf(InTestedEar.class), Filters.include("/org/sunkeeper/it/(?!additions).*"))
            .merge(codeOf(SharedData.class), Filters.include("/org/.*\\.class"));
    return ShrinkWrap.create(WebArchive.class, "tests.war")
        .merge(classes, "WEB-INF/classes")
        .addAsLibrary(placeOf(Assertions.class))
        .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml");
  }

  /** The folder or jar that a class comes from. */
  static JavaArchive codeOf(Class<?> type) throws URISyntaxException {
    File place = placeOf(type);
    JavaArchive code = ShrinkWrap.create(JavaArchive.class);
    return place.isDirectory()
        ? code.as(ExplodedImporter.class).importDirectory(place).as(JavaArchive.class)
        : code.as(ZipImporter.class).importFrom(place).as(JavaArchive.class);
  }

  private static File placeOf(Class<?> type) throws URISyntaxException {
    return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
