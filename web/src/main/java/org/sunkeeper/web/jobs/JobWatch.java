package org.sunkeeper.web.jobs;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.sunkeeper.ejb.jobs.JobBoard;
import org.sunkeeper.ejb.jobs.Task;
import org.sunkeeper.web.frame.Forms;

/** Follows the job that a page has started, and goes on to an address once it is done. */
@Named
@ViewScoped
public class JobWatch implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject JobBoard board;
  private @Nullable UUID job;
  private String next = "";

  /** The page reads what the job has stored, and not its result. */
  public void start(Task<?> task, String addressAfter) {
    job = board.start(task.map(result -> "{}"));
    next = addressAfter;
  }

  public void poll() {
    if (job == null) {
      return;
    }
    JobBoard.Report report = board.report(job);
    if (report.running()) {
      return;
    }
    job = null;
    if (report.cause() == null) {
      Faces.redirect(next);
    } else {
      Forms.error(report.cause());
    }
  }

  public boolean isRunning() {
    return job != null;
  }
}
