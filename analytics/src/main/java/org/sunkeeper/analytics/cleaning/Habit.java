package org.sunkeeper.analytics.cleaning;

/**
 * How a kind of surface shows its dirt.
 *
 * @param everyDropIsDirt false where a small fault can look like it
 * @param peersLevel the level of the cleaner ones among its neighbours, or NaN
 */
public record Habit(boolean everyDropIsDirt, double peersLevel) {
  public static final Habit PANELS = new Habit(false, Double.NaN);

  /** Sensors and alignment differ by this much between neighbours. */
  private static final double PEERS_DIFFER_BY = 0.03;

  public static Habit mirrors(double peersLevel) {
    return new Habit(true, peersLevel);
  }

  /** Only panels have a voltage and current in which a wash shows as it happens. */
  public boolean showsWashes() {
    return !everyDropIsDirt;
  }

  Habit withoutPeers() {
    return new Habit(everyDropIsDirt, Double.NaN);
  }

  /** A surface that was never seen cleaned may have been dirty since its first reading. */
  double cleanLevelOfUncleaned(double ownBest) {
    return peersLevel > ownBest * (1 + PEERS_DIFFER_BY) ? peersLevel : ownBest;
  }
}
