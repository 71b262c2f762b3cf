package org.sunkeeper.persistence.access;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.persistence.plant.Site;

/** Stands for its owner on the routes, or, if it has a site, can only send readings there. */
@Entity
public class ApiToken {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @ManyToOne(optional = false)
  private Person owner;

  @ManyToOne private @Nullable Site site;
  private String name;
  private String secretHash;
  private Instant createdAt;

  protected ApiToken() {}

  public ApiToken(
      Person owner, @Nullable Site site, String name, String secretHash, Instant createdAt) {
    this.owner = owner;
    this.site = site;
    this.name = name;
    this.secretHash = secretHash;
    this.createdAt = createdAt;
  }

  public long id() {
    return id;
  }

  public Person owner() {
    return owner;
  }

  public Optional<Site> site() {
    return Optional.ofNullable(site);
  }

  public String name() {
    return name;
  }

  public String secretHash() {
    return secretHash;
  }

  public Instant createdAt() {
    return createdAt;
  }
}
