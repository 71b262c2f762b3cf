package org.sunkeeper.persistence.crews;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import org.sunkeeper.analytics.crews.Plan;

/** Why the last plan has no order for an installation that may need one. */
@Entity
public class Misfit {
  @Id private long installationId;

  @Enumerated(EnumType.STRING)
  private Plan.Reason reason;

  protected Misfit() {}

  Misfit(long installationId, Plan.Reason reason) {
    this.installationId = installationId;
    this.reason = reason;
  }

  long installationId() {
    return installationId;
  }

  Plan.Reason reason() {
    return reason;
  }
}
