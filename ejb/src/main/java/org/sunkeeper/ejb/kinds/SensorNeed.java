package org.sunkeeper.ejb.kinds;

import java.util.List;
import java.util.function.Predicate;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.persistence.plant.Installation;

/**
 * Something that a kind of installation needs measured, or can use.
 *
 * @param name the key of the sensor that a new form proposes, and of the kind's text about it
 * @param quantities those that can serve; the first is proposed
 * @param met whether an installation's sensors do serve
 */
@Internal
public record SensorNeed(
    String name,
    Degree degree,
    Proposal proposal,
    List<Quantity> quantities,
    Predicate<Installation> met) {

  public enum Degree {
    /** Nothing is found without it. */
    ESSENTIAL,
    /** Some findings are skipped without it. */
    WANTED,
    /** It makes findings sharper, and is not missed. */
    USABLE
  }

  /** To whom a new form gives such a sensor. */
  public enum Proposal {
    INSTALLATION,
    SITE,
    NONE
  }

  /** Any of the quantities serves. */
  public static SensorNeed of(
      String name, Degree degree, Proposal proposal, Quantity... quantities) {
    List<Quantity> any = List.of(quantities);
    return new SensorNeed(
        name,
        degree,
        proposal,
        any,
        installation -> any.stream().anyMatch(one -> !installation.sensors(one).isEmpty()));
  }

  public static SensorNeed usable(String name, Quantity... quantities) {
    return of(name, Degree.USABLE, Proposal.NONE, quantities);
  }

  /** For a need that not just any sensor of its quantities meets. */
  public SensorNeed metWhen(Predicate<Installation> rule) {
    return new SensorNeed(name, degree, proposal, quantities, rule);
  }

  public Quantity proposed() {
    return quantities.get(0);
  }
}
