package org.sunkeeper.persistence.plant;

import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/**
 * An installation's line on the page of a wide site, as of the site's last watch. It can be
 * rebuilt.
 */
@Entity
public class InstallationStanding {
  // InstallationStandings reads them by a query.
  @SuppressWarnings("UnusedVariable")
  @Id
  private long installationId;

  @SuppressWarnings("UnusedVariable")
  private long siteId;

  @SuppressWarnings("UnusedVariable")
  private int rank;

  @SuppressWarnings("UnusedVariable")
  @Embedded
  private Line line;

  /** Its status in words, with its daily loss and its small plot. */
  @Embeddable
  public record Line(
      String badge,
      String sentence,
      @Nullable Double lostKwhPerDay,
      double dirtKwhPerDay,
      double[] recentKwh,
      boolean[] recentFault) {}

  protected InstallationStanding() {}

  InstallationStanding(Installation installation, int rank, Line line) {
    installationId = installation.id();
    siteId = installation.site().id();
    this.rank = rank;
    this.line = line;
  }
}
