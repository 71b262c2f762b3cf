package org.sunkeeper.analytics.trough;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.Performance;
import org.sunkeeper.analytics.models.Numbers;

/**
 * What is kept of a loop's day beside its profiles.
 *
 * @param lastFlowMs the last sample with flow, or 0 if it had none
 * @param fit null without DNI, with too little sun, or with a doubt
 */
public record LoopDay(
    LocalDate date,
    long lastSampleMs,
    long lastFlowMs,
    Heat heat,
    @Nullable DayFit fit,
    List<HotSpell> hotSpells,
    @Nullable LoopDoubt doubt) {
  private static final int FORMAT = 1;

  /**
   * The day's energy while the fluid ran.
   *
   * @param sunKwh what perfect optics would have taken up, or NaN without DNI
   * @param soundLossKwh what sound receivers would have lost at its temperatures
   * @param quartersW the mean gain in each quarter hour from midnight, or NaN without flow
   * @param meanSegmentsC weighted by the gain, and so the profile of its working hours
   */
  public record Heat(
      double gainedKwh,
      double sunKwh,
      double soundLossKwh,
      double[] quartersW,
      double[] meanSegmentsC) {}

  public boolean flowed() {
    return lastFlowMs != 0;
  }

  /** For the soiling ratio. Level 1 is the collector's usual efficiency. */
  public Performance performance(Loop loop) {
    double usual = loop.collector().usualEfficiency();
    return new Performance(
        date,
        fit == null ? Double.NaN : fit.efficiency() / usual,
        fit == null ? Double.NaN : fit.efficiencyError() / usual,
        0,
        heat.sunKwh * usual);
  }

  public byte[] toBytes() {
    return Numbers.toBytes(
        FORMAT,
        out -> {
          out.writeLong(lastSampleMs);
          out.writeLong(lastFlowMs);
          out.writeDouble(heat.gainedKwh);
          out.writeDouble(heat.sunKwh);
          out.writeDouble(heat.soundLossKwh);
          Numbers.write(out, heat.quartersW);
          Numbers.write(out, heat.meanSegmentsC);
          out.writeBoolean(fit != null);
          if (fit != null) {
            Numbers.write(
                out,
                new double[] {
                  fit.efficiency(), fit.efficiencyError(), fit.lossWPerM(), fit.lossErrorWPerM()
                });
          }
          out.writeInt(hotSpells.size());
          for (HotSpell spell : hotSpells) {
            out.writeLong(spell.startMs());
            out.writeLong(spell.endMs());
            out.writeLong(spell.peakMs());
            out.writeDouble(spell.peakC());
            out.writeInt(spell.segment());
            out.writeDouble(spell.outletC());
          }
          out.writeUTF(doubt == null ? "" : doubt.name());
        });
  }

  public static LoopDay fromBytes(LocalDate date, byte[] bytes) {
    return Numbers.fromBytes(
        bytes,
        FORMAT,
        in -> {
          long lastSampleMs = in.readLong();
          long lastFlowMs = in.readLong();
          Heat heat =
              new Heat(
                  in.readDouble(),
                  in.readDouble(),
                  in.readDouble(),
                  Numbers.read(in),
                  Numbers.read(in));
          double[] fit = in.readBoolean() ? Numbers.read(in) : null;
          List<HotSpell> spells = new ArrayList<>();
          for (int left = Numbers.length(in, Long.BYTES); left > 0; left--) {
            spells.add(
                new HotSpell(
                    in.readLong(),
                    in.readLong(),
                    in.readLong(),
                    in.readDouble(),
                    in.readInt(),
                    in.readDouble()));
          }
          String doubt = in.readUTF();
          return new LoopDay(
              date,
              lastSampleMs,
              lastFlowMs,
              heat,
              fit == null ? null : new DayFit(fit[0], fit[1], fit[2], fit[3]),
              spells,
              doubt.isEmpty() ? null : LoopDoubt.valueOf(doubt));
        });
  }
}
