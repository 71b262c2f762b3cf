package org.sunkeeper.analytics.output;

import org.sunkeeper.analytics.Internal;

/** How many of some days' energies are DC, estimated or partial. Each array's day counts once. */
@Internal
public record EnergyNotes(int days, int dc, int estimated, int partial) {
  public static final EnergyNotes NONE = new EnergyNotes(0, 0, 0, 0);

  public static EnergyNotes ofDay(boolean dc, boolean estimated, boolean partial) {
    return new EnergyNotes(1, dc ? 1 : 0, estimated ? 1 : 0, partial ? 1 : 0);
  }

  public EnergyNotes plus(EnergyNotes other) {
    return new EnergyNotes(
        days + other.days, dc + other.dc, estimated + other.estimated, partial + other.partial);
  }

  /** "AC", "DC" or "MIXED". */
  public String side() {
    return dc == 0 ? "AC" : dc == days ? "DC" : "MIXED";
  }
}
