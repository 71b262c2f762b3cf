package org.sunkeeper.persistence.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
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

  /** The newest import after one that was told to replace values, and still stands. */
  public Optional<FileImport> laterReplacing(FileImport earlier) {
    return entities
        .createQuery(
            "from FileImport where site = :site and id > :id and replacing and undoable order by id"
                + " desc",
            FileImport.class)
        .setParameter("site", earlier.site())
        .setParameter("id", earlier.id())
        .setMaxResults(1)
        .getResultList()
        .stream()
        .findFirst();
  }

  public List<FileImport> newest(Site site, int most) {
    return entities
        .createQuery("from FileImport where site = :site order by id desc", FileImport.class)
        .setParameter("site", site)
        .setMaxResults(most)
        .getResultList();
  }
}
