package org.sunkeeper.persistence.crews;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.sunkeeper.persistence.access.Person;

/** Lets a calendar program read a crew's orders, as far as its owner may. */
@Entity
public class Subscription {
  @Id private String secretHash;

  @ManyToOne(optional = false)
  private Crew crew;

  @ManyToOne(optional = false)
  private Person owner;

  protected Subscription() {}

  Subscription(String secretHash, Crew crew, Person owner) {
    this.secretHash = secretHash;
    this.crew = crew;
    this.owner = owner;
  }

  public String secretHash() {
    return secretHash;
  }

  public Crew crew() {
    return crew;
  }

  public Person owner() {
    return owner;
  }
}
