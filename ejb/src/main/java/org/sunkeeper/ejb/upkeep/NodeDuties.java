package org.sunkeeper.ejb.upkeep;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sunkeeper.ejb.input.Trouble;
import org.sunkeeper.ejb.intake.WatchedFolder;
import org.sunkeeper.ejb.jobs.JobRunner;
import org.sunkeeper.ejb.mqtt.Connections;

/** What every node does for itself. Quartz would give each run to one node of its own choosing. */
@Singleton
@jakarta.ejb.DependsOn("Boot")
@PermitAll
@TransactionManagement(TransactionManagementType.BEAN)
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
public class NodeDuties {
  private static final Logger LOG = Logger.getLogger(NodeDuties.class.getName());

  @Inject Connections connections;
  @Inject JobRunner jobs;
  @Inject WatchedFolder folder;

  @jakarta.ejb.Schedule(second = "*/5", minute = "*", hour = "*", persistent = false)
  public void takeOver() {
    attempt(connections::follow);
    attempt(jobs::settleOrphans);
  }

  /** Each node has a folder of its own. */
  @jakarta.ejb.Schedule(second = "*/10", minute = "*", hour = "*", persistent = false)
  public void importFiles() {
    attempt(folder::importAll);
  }

  private static void attempt(Runnable duty) {
    try {
      duty.run();
    } catch (RuntimeException e) {
      LOG.log(
          Trouble.in(e).isPresent() ? Level.FINE : Level.SEVERE,
          "A duty of this node failed, and will be tried again",
          e);
    }
  }
}
