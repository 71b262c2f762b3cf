package org.sunkeeper.ejb.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunkeeper.persistence.plant.Installation;

/** The kinds of installation that this release knows. */
@ApplicationScoped
public class Kinds {
  @Inject Instance<InstallationKind> kinds;

  public InstallationKind of(Installation installation) {
    return named(installation.type()).orElseThrow();
  }

  Optional<InstallationKind> named(String type) {
    return kinds.stream().filter(kind -> kind.type().equalsIgnoreCase(type)).findFirst();
  }

  Stream<String> types() {
    return kinds.stream().map(InstallationKind::type).sorted();
  }
}
