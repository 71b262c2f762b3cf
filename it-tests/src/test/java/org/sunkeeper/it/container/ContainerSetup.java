package org.sunkeeper.it.container;

import org.jboss.arquillian.container.spi.client.container.ContainerConfiguration;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.protocol.ProtocolDescription;
import org.jboss.arquillian.container.spi.client.protocol.metadata.HTTPContext;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.arquillian.container.spi.client.protocol.metadata.Servlet;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.protocol.servlet5.ServletMethodExecutor;
import org.jboss.shrinkwrap.api.Archive;

/** Gives Arquillian the {@link TestedEar} as its container. */
public class ContainerSetup implements LoadableExtension {
  @Override
  public void register(ExtensionBuilder builder) {
    builder.service(DeployableContainer.class, Container.class);
  }

  /** Every class brings the same WAR, so the first one starts the server and none stops it. */
  public static class Container implements DeployableContainer<NoSettings> {
    @Override
    public Class<NoSettings> getConfigurationClass() {
      return NoSettings.class;
    }

    @Override
    public ProtocolDescription getDefaultProtocol() {
      return new ProtocolDescription("Servlet 5.0");
    }

    @Override
    public ProtocolMetaData deploy(Archive<?> tests) throws DeploymentException {
      try {
        TestedEar.startOnce(tests);
      } catch (Exception e) {
        throw new DeploymentException("The tested EAR did not start", e);
      }
      return new ProtocolMetaData()
          .addContext(
              new HTTPContext("127.0.0.1", TestedEar.product().port())
                  .add(new Servlet(ServletMethodExecutor.ARQUILLIAN_SERVLET_NAME, "/tests")));
    }

    @Override
    public void undeploy(Archive<?> tests) {}
  }

  public static class NoSettings implements ContainerConfiguration {
    @Override
    public void validate() {}
  }
}
