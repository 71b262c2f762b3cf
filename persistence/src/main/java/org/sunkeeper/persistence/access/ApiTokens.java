package org.sunkeeper.persistence.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
public class ApiTokens {
  @PersistenceContext EntityManager entities;

  public Optional<ApiToken> find(long id) {
    return Optional.ofNullable(entities.find(ApiToken.class, id));
  }

  public Optional<ApiToken> findByHash(String secretHash) {
    return entities
        .createQuery(
            "from ApiToken token join fetch token.owner left join fetch token.site where secretHash"
                + " = :hash",
            ApiToken.class)
        .setParameter("hash", secretHash)
        .getResultList()
        .stream()
        .findFirst();
  }

  public List<ApiToken> all() {
    return entities.createQuery("from ApiToken order by id", ApiToken.class).getResultList();
  }

  public void add(ApiToken token) {
    entities.persist(token);
  }

  public void remove(ApiToken token) {
    entities.remove(token);
  }
}
