package org.sunkeeper.persistence.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.sunkeeper.analytics.faults.Culprit;
import org.sunkeeper.analytics.faults.Episodes;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.persistence.plant.Installation;

@ApplicationScoped
public class FaultEpisodes {
  @PersistenceContext EntityManager entities;

  /** Puts the episodes of some days in the place of all that start at or after an instant. */
  public void replaceFrom(
      Installation array, Instant from, List<PvDay> days, Predicate<Episodes.Episode> awaitsSun) {
    entities
        .createQuery(
            "delete from FaultEpisode where key.installationId = :id and key.startTime >= :from")
        .setParameter("id", array.id())
        .setParameter("from", from)
        .executeUpdate();
    List<Run> runs = days.stream().flatMap(day -> day.runs().stream()).toList();
    List<FaultEpisode> rows =
        Episodes.of(runs).stream()
            .map(
                episode -> {
                  List<Culprit> named = culprits(episode.run(), days, array.site().location());
                  return new FaultEpisode(
                      array.id(),
                      episode,
                      Episodes.bookings(episode.run(), runs),
                      named,
                      named.isEmpty() && awaitsSun.test(episode));
                })
            .toList();
    if (!rows.isEmpty()) {
      rows.forEach(entities::persist);
      entities.flush();
      detached(rows);
    }
  }

  /** Those of its last day that has any. */
  private static List<Culprit> culprits(Run episode, List<PvDay> days, Location location) {
    Days span = new Days(location.dateOf(episode.startMs()), location.dateOf(episode.endMs() - 1));
    return days.stream()
        .filter(day -> span.contains(day.date()))
        .map(day -> Culprit.behind(episode.faultClass(), day.culprits()))
        .filter(named -> !named.isEmpty())
        .reduce((older, newer) -> newer)
        .orElse(List.of());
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
