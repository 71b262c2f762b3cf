package org.sunkeeper.ejb.plant;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.kinds.RatedPlane;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Sensor;

/** The kinds of installation that are deployed. */
@ApplicationScoped
public class Kinds {
  @Inject Instance<InstallationKind> kinds;

  private List<InstallationKind> all = List.of();

  @PostConstruct
  void find() {
    all =
        kinds.stream()
            .sorted(
                Comparator.comparing(
                        (InstallationKind kind) ->
                            !kind.description().is(KindDescription.Trait.USUAL))
                    .thenComparing(InstallationKind::type))
            .toList();
  }

  public InstallationKind of(Installation installation) {
    return named(installation.type()).orElseThrow();
  }

  /** The usual one first. */
  public List<KindDescription> descriptions() {
    return all.stream().map(InstallationKind::description).toList();
  }

  Optional<InstallationKind> named(String type) {
    return all.stream().filter(kind -> kind.type().equalsIgnoreCase(type)).findFirst();
  }

  Stream<String> types() {
    return all.stream().map(InstallationKind::type).sorted();
  }

  /** The rated power of the installation that a sensor of output serves, or NaN. */
  public double ratedW(Sensor sensor) {
    return !sensor.quantity().isOutput()
        ? Double.NaN
        : sensor
            .installation()
            .or(
                () ->
                    sensor.site().installations().stream()
                        .filter(one -> one.sensors(sensor.quantity()).contains(sensor))
                        .findFirst())
            .flatMap(one -> of(one).ratedPlane(one))
            .map(RatedPlane::ratedW)
            .orElse(Double.NaN);
  }
}
