package org.sunkeeper.ejb.plant;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunkeeper.ejb.faults.PvArrayKind;
import org.sunkeeper.ejb.heater.WaterHeaterKind;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.trough.TroughLoopKind;

/** The kinds without a container, for what touches no stored data. */
public final class ShippedKinds extends Kinds {
  private final List<InstallationKind> shipped =
      List.of(new PvArrayKind(), new TroughLoopKind(), new WaterHeaterKind());

  public SiteDocuments documents() {
    SiteDocuments documents = new SiteDocuments();
    documents.kinds = this;
    return documents;
  }

  @Override
  public List<KindDescription> descriptions() {
    return shipped.stream().map(InstallationKind::description).toList();
  }

  @Override
  Optional<InstallationKind> named(String type) {
    return shipped.stream().filter(kind -> kind.type().equalsIgnoreCase(type)).findFirst();
  }

  @Override
  Stream<String> types() {
    return shipped.stream().map(InstallationKind::type);
  }
}
