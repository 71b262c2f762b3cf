package org.sunkeeper.persistence.plant;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

@ApplicationScoped
public class InstallationStandings {
  @PersistenceContext EntityManager entities;

  /** In the place of all that the site had, in their order. */
  public void replace(Site site, List<Map.Entry<Installation, InstallationStanding.Line>> lines) {
    entities
        .createQuery("delete from InstallationStanding where siteId = :id")
        .setParameter("id", site.id())
        .executeUpdate();
    List<InstallationStanding> rows =
        IntStream.range(0, lines.size())
            .mapToObj(
                rank ->
                    new InstallationStanding(
                        lines.get(rank).getKey(), rank, lines.get(rank).getValue()))
            .toList();
    rows.forEach(entities::persist);
    entities.flush();
    rows.forEach(entities::detach);
  }

  /** Some of those whose name or key has a text in it, in their order. */
  public List<Map.Entry<Installation, InstallationStanding.Line>> of(
      Site site, String text, int skipped, int most) {
    return entities
        .createQuery(
            """
            select one, standing.line from InstallationStanding standing
              join Installation one on one.id = standing.installationId
            where standing.siteId = :id and locate(:text, lower(concat(one.name, ' ', one.key))) > 0
            order by standing.rank
            """,
            Object[].class)
        .setParameter("id", site.id())
        .setParameter("text", text.toLowerCase(Locale.ROOT))
        .setFirstResult(skipped)
        .setMaxResults(most)
        .getResultList()
        .stream()
        .map(row -> Map.entry((Installation) row[0], (InstallationStanding.Line) row[1]))
        .toList();
  }
}
