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
import org.sunkeeper.persistence.plant.Site;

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

  /** The rated power of what a sensor of output serves, or NaN. */
  public double ratedW(Sensor sensor) {
    if (sensor.wiring().revenueMeter()) {
      return ratedW(sensor.site());
    }
    return sensor.quantity().isOutput()
        ? sensor.served().map(this::ratedW).orElse(Double.NaN)
        : Double.NaN;
  }

  /** The most that it has ever had, or NaN. */
  public double ratedW(Installation installation) {
    return Equipment.periods(installation).stream()
        .flatMap(period -> of(installation).ratedPlane(period.built()).stream())
        .mapToDouble(RatedPlane::ratedW)
        .max()
        .orElse(Double.NaN);
  }

  /** Of those of its installations that have one, or NaN. */
  public double ratedW(Site site) {
    return site.installations().stream()
        .mapToDouble(this::ratedW)
        .filter(Double::isFinite)
        .reduce(Double::sum)
        .orElse(Double.NaN);
  }
}
