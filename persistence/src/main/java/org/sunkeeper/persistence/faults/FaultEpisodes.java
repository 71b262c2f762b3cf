package org.sunkeeper.persistence.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.sunkeeper.analytics.faults.Episodes;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.persistence.plant.Installation;

@ApplicationScoped
public class FaultEpisodes {
  @PersistenceContext EntityManager entities;

  /** Puts the episodes of some runs in the place of all that start at or after an instant. */
  public void replaceFrom(
      Installation array, Instant from, List<Run> runs, Predicate<Episodes.Episode> awaitsSun) {
    entities
        .createQuery(
            "delete from FaultEpisode where key.installationId = :id and key.startTime >= :from")
        .setParameter("id", array.id())
        .setParameter("from", from)
        .executeUpdate();
    List<FaultEpisode> rows =
        Episodes.of(runs).stream()
            .map(
                episode ->
                    new FaultEpisode(
                        array.id(),
                        episode,
                        Episodes.bookings(episode.run(), runs),
                        awaitsSun.test(episode)))
            .toList();
    rows.forEach(entities::persist);
    entities.flush();
    detached(rows);
  }

  public List<FaultEpisode> overlapping(Installation array, Instant from, Instant to) {
    return detached(
        entities
            .createQuery(
                "from FaultEpisode where key.installationId = :id and key.startTime < :to and"
                    + " endTime > :from order by key.startTime",
                FaultEpisode.class)
            .setParameter("id", array.id())
            .setParameter("from", from)
            .setParameter("to", to)
            .getResultList());
  }

  /** The newest of those that had ended by an instant. */
  public List<FaultEpisode> endedBy(Installation array, Instant time, int most) {
    return detached(
        entities
            .createQuery(
                "from FaultEpisode where key.installationId = :id and endTime <= :time order by"
                    + " key.startTime desc",
                FaultEpisode.class)
            .setParameter("id", array.id())
            .setParameter("time", time)
            .setMaxResults(most)
            .getResultList());
  }

  /** A row that stayed in the session would clash with the one that replaces it. */
  private List<FaultEpisode> detached(List<FaultEpisode> rows) {
    rows.forEach(entities::detach);
    return rows;
  }
}
