package org.sunkeeper.analytics.faults.survey;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Quantiles;

/**
 * One day of an array and its light, by half hours of solar time. It follows from that day's
 * readings alone, and is small enough for a year of them to be read at every analysis.
 *
 * @param blackoutHours for how long, with the sun above 30°, there was no power and the sensor read
 *     dusk
 * @param slots those of daylight that have readings, in their order
 */
@Internal
public record DaySurvey(LocalDate date, int blackoutHours, List<Slot> slots) {
  public static final int SLOTS = 48;
  private static final long SLOT_MS = Duration.ofMinutes(30).toMillis();
  private static final int NUMBERS_PER_SLOT = 6;
  private static final double PER_UNIT = 1000;
  private static final short UNKNOWN = -1;

  /**
   * The main hours are those with at least this share of the day's highest clear-sky irradiance.
   */
  private static final double MAIN_FROM = 0.55;

  /** Nearer to noon, a wrong tilt or a tracker changes the clear-sky index least. */
  private static final double NOON_FROM = 0.75;

  private static final int BRIGHTEST_SLOTS = 6;

  /**
   * Half an hour. Each share is NaN where it is not known.
   *
   * @param index counted from solar midnight
   * @param clearSkySuns the clear-sky POA irradiance, in kW/m²
   * @param light the irradiance as a share of that: the clear-sky index
   * @param output the power as a share of a clear sky's
   * @param level the power as a share of the PV power model's in the measured light. It is not
   *     known in dim light, without power, and at the inverter's limit.
   */
  public record Slot(
      int index,
      double cosZenith,
      double clearSkySuns,
      double light,
      double output,
      double level) {}

  /** The slot of a time on a day. */
  public static int slotOf(long timeMs, long solarNoonMs) {
    return (int)
        Math.max(0, Math.min(SLOTS - 1, Math.floorDiv(timeMs - solarNoonMs, SLOT_MS) + SLOTS / 2));
  }

  /** The middle of a slot. */
  public static long timeOf(int slot, long solarNoonMs) {
    return solarNoonMs + (slot - SLOTS / 2) * SLOT_MS + SLOT_MS / 2;
  }

  /** Its hours of good sun. */
  public List<Slot> main() {
    return from(MAIN_FROM);
  }

  private List<Slot> from(double shareOfPeak) {
    double peak = slots.stream().mapToDouble(Slot::clearSkySuns).max().orElse(0);
    return slots.stream()
        .filter(slot -> slot.clearSkySuns >= Math.max(0.2, shareOfPeak * peak))
        .toList();
  }

  /** The median level of the main hours, or NaN if under two hours have one. */
  public double level() {
    double[] levels = main().stream().mapToDouble(Slot::level).filter(Double::isFinite).toArray();
    return levels.length < 4 ? Double.NaN : Quantiles.median(levels);
  }

  /**
   * The clear-sky index of the brightest three hours in a row. A lone cloud's edge cannot raise it
   * much.
   */
  public double sky() {
    List<Slot> lit = from(NOON_FROM).stream().filter(slot -> !Double.isNaN(slot.light)).toList();
    double best = Double.NaN;
    for (int from = 0; from + BRIGHTEST_SLOTS <= lit.size(); from++) {
      double measured = 0;
      double clear = 0;
      for (Slot slot : lit.subList(from, from + BRIGHTEST_SLOTS)) {
        measured += slot.light * slot.clearSkySuns;
        clear += slot.clearSkySuns;
      }
      best = measured / clear <= best ? best : measured / clear;
    }
    return best;
  }

  public byte[] toBytes() {
    ByteBuffer bytes = ByteBuffer.allocate(1 + slots.size() * NUMBERS_PER_SLOT * Short.BYTES);
    bytes.put((byte) blackoutHours);
    for (Slot slot : slots) {
      bytes.putShort((short) slot.index);
      DoubleStream.of(slot.cosZenith, slot.clearSkySuns, slot.light, slot.output, slot.level)
          .forEach(
              value ->
                  bytes.putShort(
                      Double.isNaN(value)
                          ? UNKNOWN
                          : (short)
                              Math.max(
                                  0, Math.min(Short.MAX_VALUE, Math.round(value * PER_UNIT)))));
    }
    return bytes.array();
  }

  public static DaySurvey fromBytes(LocalDate date, byte[] stored) {
    ByteBuffer bytes = ByteBuffer.wrap(stored);
    int blackoutHours = bytes.get();
    List<Slot> slots = new ArrayList<>();
    while (bytes.hasRemaining()) {
      slots.add(
          new Slot(
              bytes.getShort(), next(bytes), next(bytes), next(bytes), next(bytes), next(bytes)));
    }
    return new DaySurvey(date, blackoutHours, List.copyOf(slots));
  }

  private static double next(ByteBuffer bytes) {
    short stored = bytes.getShort();
    return stored == UNKNOWN ? Double.NaN : stored / PER_UNIT;
  }

  /**
   * Whether the light around noon kept to the clear sky's course, as it does under no clouds or an
   * even haze.
   */
  public boolean isSteady() {
    double[] light =
        from(NOON_FROM).stream().mapToDouble(Slot::light).filter(Double::isFinite).toArray();
    return IntStream.range(2, light.length)
            .filter(at -> Math.abs(light[at] / light[at - 2] - 1) < 0.06)
            .count()
        >= Math.max(4, 0.7 * (light.length - 2));
  }
}
