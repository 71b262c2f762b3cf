package org.sunkeeper.web.plant;

import jakarta.ws.rs.core.Response;
import org.sunkeeper.ejb.input.TimeSpan;

/** One kind's answer at the address of heat loss, which each gives in its own terms. */
public interface HeatLossAnswer {
  /** The kind's name in the site document. */
  String type();

  Response heatLoss(String site, String installation, TimeSpan.Bounds bounds);
}
