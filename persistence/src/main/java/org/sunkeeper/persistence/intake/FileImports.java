package org.sunkeeper.persistence.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.sunkeeper.persistence.plant.Site;

@ApplicationScoped
public class FileImports {
  @PersistenceContext EntityManager entities;

  public void add(FileImport fileImport) {
    entities.persist(fileImport);
  }

  public List<FileImport> newest(Site site, int most) {
    return entities
        .createQuery("from FileImport where site = :site order by id desc", FileImport.class)
        .setParameter("site", site)
        .setMaxResults(most)
        .getResultList();
  }
}
