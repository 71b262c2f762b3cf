package org.sunkeeper.persistence.plant;

import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A site's line of the Portfolio, as of its last analysis. It can be rebuilt. */
@Entity
public class SiteStanding {
  @Id private long siteId;
  @Embedded private Line line;

  /** The severity, the sentence and the plot are those of its worst installation. */
  @Embeddable
  public record Line(
      String severity,
      String sentence,
      int installations,
      @Nullable Double lostKwhPerDay,
      @Nullable Instant latestReading,
      double[] recentKwh,
      boolean[] recentFault) {}

  protected SiteStanding() {}

  SiteStanding(Site site, Line line) {
    siteId = site.id();
    this.line = line;
  }

  long siteId() {
    return siteId;
  }

  Line line() {
    return line;
  }
}
