package org.sunkeeper.ejb.yields;

import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.output.EnergyNotes;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.yields.Degradation;
import org.sunkeeper.ejb.figures.Figures;

/** What pages and reports say alike of an array's figures. */
public final class YieldTexts {
  private static final Bundle TEXTS = Bundle.beside(YieldTexts.class);

  private YieldTexts() {}

  public static String degradation(Degradation found) {
    return TEXTS.text(
        "degradation",
        100 * found.ratePerYear(),
        100 * found.low(),
        100 * found.high(),
        found.pairs());
  }

  /** With its side of the inverter, unless that is AC. */
  public static String energy(@Nullable Number kwh, EnergyNotes notes) {
    return kwh == null
        ? Figures.UNKNOWN
        : TEXTS.text("energy." + notes.side(), Figures.energy(kwh));
  }

  /** A few words for a row of a table, or none. */
  public static String marks(EnergyNotes notes) {
    return said(
        notes.estimated() > 0 ? TEXTS.text("mark.estimated") : "",
        notes.partial() > 0 ? TEXTS.text("mark.partial") : "",
        ", ");
  }

  /** What a reader must know of some days' energy, or nothing. */
  public static String remarks(EnergyNotes notes) {
    return said(
        notes.dc() == 0 ? "" : TEXTS.text("remark." + notes.side(), notes.dc()),
        said(
            notes.estimated() == 0 ? "" : TEXTS.text("remark.estimated", notes.estimated()),
            notes.partial() == 0 ? "" : TEXTS.text("remark.partial", notes.partial()),
            " "),
        " ");
  }

  private static String said(String one, String other, String between) {
    return one.isEmpty() || other.isEmpty() ? one + other : one + between + other;
  }
}
