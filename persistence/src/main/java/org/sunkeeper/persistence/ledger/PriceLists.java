package org.sunkeeper.persistence.ledger;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Objects;
import org.sunkeeper.analytics.ledger.Prices;
import org.sunkeeper.persistence.plant.Site;

@ApplicationScoped
@Transactional
public class PriceLists {
  @PersistenceContext EntityManager entities;

  public Prices of(Site site) {
    // Most sites have one price for all time, and need no query.
    SitePrices stored = site.hasTariffs() ? stored(site) : new SitePrices(site);
    return new Prices(site.pricePerKwh(), stored.tariffs(), stored.hourly(), site.location());
  }

  public SitePrices stored(Site site) {
    return Objects.requireNonNullElseGet(
        entities.find(SitePrices.class, site.id()), () -> new SitePrices(site));
  }

  public void save(SitePrices prices) {
    entities.persist(prices);
  }

  /** By a statement of its own, so that it cannot write back what an edit has changed meanwhile. */
  public void renewPresentPrice(Site site, LocalDate today) {
    SitePrices stored = stored(site);
    double price =
        stored.isEmpty()
            ? Double.NaN
            : new Prices(site.pricePerKwh(), stored.tariffs(), stored.hourly(), site.location())
                .present(today);
    if (site.notePresentPrice(price)) {
      entities
          .createNativeQuery("update site set present_price = nullif(?1, 'NaN') where id = ?2")
          .setParameter(1, price)
          .setParameter(2, site.id())
          .executeUpdate();
    }
  }
}
