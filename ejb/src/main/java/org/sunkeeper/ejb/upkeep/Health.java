package org.sunkeeper.ejb.upkeep;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Map;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.jobs.JobRunner;
import org.sunkeeper.persistence.jobs.Nodes;
import org.sunkeeper.persistence.schema.Census;

/** Whether this node works. */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Health {
  @Inject Boot boot;
  @Inject Nodes nodes;
  @Inject Census census;

  public boolean hasDatabase() {
    return boot.isHealthy();
  }

  /** Whether it has reported in to the cluster lately. */
  public boolean hasScheduler() {
    return nodes.alive().contains(JobRunner.NODE);
  }

  /** Of the whole cluster, by their names in the metrics. */
  @RolesAllowed(Roles.ADMIN)
  public Map<String, Long> counts() {
    Census.Counts counts = census.read();
    return Map.of(
        "sites",
        counts.sites(),
        "sites_awaiting_analysis",
        counts.sitesAwaitingAnalysis(),
        "open_alarms",
        counts.openAlarms(),
        "waiting_mails",
        counts.waitingMails(),
        "running_jobs",
        counts.runningJobs(),
        "database_bytes",
        counts.databaseBytes(),
        "nodes",
        (long) nodes.alive().size());
  }
}
