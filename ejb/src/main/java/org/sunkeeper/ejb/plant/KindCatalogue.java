package org.sunkeeper.ejb.plant;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import org.sunkeeper.ejb.kinds.KindDescription;

/** What the kinds of installation say of themselves, for forms and for the OpenAPI document. */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class KindCatalogue {
  @Inject Kinds kinds;

  /** The usual one first. */
  public List<KindDescription> all() {
    return kinds.descriptions();
  }
}
