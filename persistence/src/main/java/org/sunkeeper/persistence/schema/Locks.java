package org.sunkeeper.persistence.schema;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;

/** Locks that every node shares, each held until the transaction ends. */
@ApplicationScoped
public class Locks {
  /** Live posts of new readings share it, and every other writer takes it alone. */
  public static final int READINGS = 1;

  private static final int FINDINGS = 2;
  private static final int PEOPLE = 3;
  private static final int SITE_KEYS = 4;
  private static final int PLAN = 5;
  private static final int HEATER_CATALOGUE = 6;
  private static final int HEATER_MODEL = 7;
  private static final int ALARMS = 8;
  private static final int EMAILS = 9;
  private static final int EDITS = 10;

  @PersistenceContext EntityManager entities;

  /** Taken to write a site's readings. Whoever needs both takes this one before the findings. */
  public void readingsOf(long siteId) {
    lock(READINGS, (int) siteId);
  }

  /** Taken to write a site's models and findings. */
  public void findingsOf(long siteId) {
    lock(FINDINGS, (int) siteId);
  }

  /** Taken to change crews and work orders, and before a site's findings. */
  public void plan() {
    lock(PLAN, 0);
  }

  public void heaterCatalogue() {
    lock(HEATER_CATALOGUE, 0);
  }

  public void heaterModel() {
    lock(HEATER_MODEL, 0);
  }

  /** Taken to change a site's alarms, after any other lock. */
  public void alarmsOf(long siteId) {
    lock(ALARMS, (int) siteId);
  }

  /** Held around a check of a version and the change that follows it, before any other lock. */
  public void editOf(String name) {
    lock(EDITS, name.hashCode());
  }

  public void emails() {
    lock(EMAILS, 0);
  }

  public void people() {
    lock(PEOPLE, 0);
  }

  /** Taken to create or change a site, which may have no id yet. */
  public void siteKey(String key) {
    lock(SITE_KEYS, key.hashCode());
  }

  private void lock(int kind, int id) {
    entities
        .createNativeQuery("select 1 from pg_advisory_xact_lock(?1, ?2)")
        .setParameter(1, kind)
        .setParameter(2, id)
        .getSingleResult();
  }
}
