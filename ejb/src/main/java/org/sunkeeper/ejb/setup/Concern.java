package org.sunkeeper.ejb.setup;

import java.io.Serializable;

/**
 * Something in a file that does not fit the site as it was described.
 *
 * @param subject the key of the sensor or the installation that a mend changes, or empty for the
 *     site
 * @param mend the value that would set it right, or empty
 * @param figure hours late, a share of the nameplate, or the highest reading, by its kind
 */
public record Concern(Kind kind, String subject, String mend, double figure)
    implements Serializable {

  public enum Kind {
    WRONG_ZONE,
    NO_SUMMER_TIME,
    WRONG_UNIT,
    NAMEPLATE,
    WRONG_AZIMUTH,
    NO_READINGS
  }
}
