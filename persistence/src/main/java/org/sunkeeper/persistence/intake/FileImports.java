package org.sunkeeper.persistence.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.persistence.plant.Site;

@ApplicationScoped
public class FileImports {
  @PersistenceContext EntityManager entities;

  public void add(FileImport fileImport) {
    entities.persist(fileImport);
  }

  public Optional<FileImport> find(Site site, long id) {
    return Optional.ofNullable(entities.find(FileImport.class, id))
        .filter(one -> one.site().id() == site.id());
  }

  /**
   * A later import that repeated stored readings before it was noted which, unless its file has
   * been sent again since.
   */
  public Optional<FileImport> laterWithUnknownRepeats(FileImport earlier) {
    return entities
        .createQuery(
            """
            from FileImport old where site = :site and id > :id and not repeatsKnown and duplicates > 0
              and undoneBy is null and not exists (
                from FileImport again where again.site = :site and again.id > old.id
                  and again.repeatsKnown and again.undoneBy is null
                  and again.fileName = old.fileName and again.duplicates + again.stored >= old.duplicates)
            order by id
            """,
            FileImport.class)
        .setParameter("site", earlier.site())
        .setParameter("id", earlier.id())
        .setMaxResults(1)
        .getResultList()
        .stream()
        .findFirst();
  }

  /** Those whose name, sender or cause holds a text in any letter case, newest first. */
  public List<FileImport> search(Site site, String text, int skipped, int most) {
    return entities
        .createQuery(
            "from FileImport where site = :site and locate(lower(:text), lower(concat(fileName, '"
                + " ', sentBy, ' ', cause))) > 0 order by id desc",
            FileImport.class)
        .setParameter("site", site)
        .setParameter("text", text)
        .setFirstResult(skipped)
        .setMaxResults(most)
        .getResultList();
  }

  /** Newest first. */
  @Transactional
  public List<FileImport> before(long siteId, long id, int most) {
    return entities
        .createQuery(
            "from FileImport where site.id = :site and id < :id order by id desc", FileImport.class)
        .setParameter("site", siteId)
        .setParameter("id", id)
        .setMaxResults(most)
        .getResultList();
  }
}
