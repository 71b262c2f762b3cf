package org.sunkeeper.it.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import org.jboss.arquillian.container.test.api.Testable;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.sunkeeper.analytics.SharedData;

/** The EAR as it was built, with the tests in a WAR of their own beside the application's. */
final class TestedEar {
  private static final String DESCRIPTOR = "META-INF/application.xml";

  private TestedEar() {}

  static EnterpriseArchive with(Class<?>... tests) throws IOException, URISyntaxException {
    File built = SharedData.checkout().resolve("ear/target/sunkeeper.ear").toFile();
    EnterpriseArchive ear = ShrinkWrap.createFromZipFile(EnterpriseArchive.class, built);
    String descriptor;
    try (InputStream in = ear.get(DESCRIPTOR).getAsset().openStream()) {
      descriptor = new String(in.readAllBytes(), UTF_8);
    }
    ear.delete(DESCRIPTOR);
    ear.add(
        new StringAsset(
            descriptor.replace(
                "<library-directory>",
                "<module><web><web-uri>tests.war</web-uri><context-root>/tests</context-root></web></module><library-directory>")),
        DESCRIPTOR);
    WebArchive war =
        ShrinkWrap.create(WebArchive.class, "tests.war")
            .addClasses(tests)
            .addClass(NoLogin.class)
            .addAsLibrary(
                new File(
                    org.assertj.core.api.Assertions.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()))
            .addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml");
    return ear.addAsModule(Testable.archiveToTest(war));
  }
}
