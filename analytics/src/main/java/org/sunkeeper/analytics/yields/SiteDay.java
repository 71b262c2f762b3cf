package org.sunkeeper.analytics.yields;

import java.time.LocalDate;
import org.sunkeeper.analytics.Internal;

/**
 * A site's day by its inverters and by its revenue meter. Either energy is NaN where it is not
 * known.
 *
 * @param whole whether every array that had begun by then has all of its energy
 */
@Internal
public record SiteDay(LocalDate date, double invertersKwh, boolean whole, double meteredKwh) {
  /** Beyond this, the inverters' readings have holes. */
  private static final double MOST_METERED_SHARE = 1.25;

  public boolean isMetered() {
    return !Double.isNaN(meteredKwh);
  }

  /** The meter is the truth wherever it has counted. */
  public double deliveredKwh() {
    return isMetered() ? meteredKwh : invertersKwh;
  }

  /** What the meter counted of the inverters' energy, or NaN if the two cannot be compared. */
  public double meteredShare() {
    double share = meteredKwh / invertersKwh;
    return whole && share <= MOST_METERED_SHARE ? share : Double.NaN;
  }
}
