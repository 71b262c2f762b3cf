package org.sunkeeper.ejb.upkeep;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.json.JsonValue;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.jobs.ChoreRun;
import org.sunkeeper.persistence.jobs.ChoreRuns;

/** The scheduled work, as an administrator sees and steers it. */
@Stateless
@RolesAllowed(Roles.ADMIN)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Chores {
  @Inject Schedule schedule;
  @Inject ChoreRuns runs;

  public record Run(Instant startedAt, long lengthMs, String node, @Nullable String failure) {}

  /** The runs are its newest, and its newest failures. Newest first. */
  public record Listed(Schedule.Entry entry, List<Run> runs) {
    public @Nullable Run last() {
      return runs.isEmpty() ? null : runs.get(0);
    }
  }

  public List<Listed> all() {
    List<ChoreRun> past = runs.all();
    return schedule.entries().stream()
        .map(
            entry ->
                new Listed(
                    entry,
                    past.stream()
                        .filter(run -> run.chore().equals(entry.chore()))
                        .map(
                            run ->
                                new Run(
                                    run.startedAt(),
                                    run.lengthMs(),
                                    run.node(),
                                    run.failure().orElse(null)))
                        .toList()))
        .toList();
  }

  @Audited("Ran a job")
  public void runNow(String chore) {
    schedule.runNow(known(chore));
  }

  /** Changes what the document has: "paused", or a rhythm. */
  @Audited("Changed a job")
  public void change(String chore, JsonValue document) {
    Fields fields = Fields.of(document);
    String name = known(chore);
    Optional<Boolean> paused =
        fields.has("paused") ? Optional.of(fields.flag("paused")) : Optional.empty();
    if (paused.isEmpty() || fields.has("everySeconds") || fields.has("time")) {
      schedule.change(name, Rhythm.of(document));
    }
    paused.ifPresent(wanted -> schedule.pause(name, wanted));
  }

  private String known(String chore) {
    return schedule.entries().stream()
        .map(Schedule.Entry::chore)
        .filter(chore::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("job", chore));
  }
}
