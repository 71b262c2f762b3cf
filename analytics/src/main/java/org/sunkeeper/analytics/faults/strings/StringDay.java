package org.sunkeeper.analytics.faults.strings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.models.Numbers;

/**
 * One day of an array's measured strings, by half hours of solar time. It follows from that day's
 * readings alone.
 *
 * @param sensors the key of each string's sensor
 * @param slots those in which enough current flowed to compare, in their order
 */
@Internal
public record StringDay(LocalDate date, List<String> sensors, List<Slot> slots) {
  private static final int FORMAT = 1;
  private static final double PER_UNIT = 1000;

  /**
   * Half an hour.
   *
   * @param peerA the current of a sound string
   * @param balance the array's power over what the strings' currents account for, or NaN
   * @param shares each string's current over its peers', or NaN
   */
  public record Slot(int index, double cosZenith, double peerA, double balance, double[] shares) {}

  public byte[] toBytes() {
    return Numbers.toBytes(
        FORMAT,
        out -> {
          out.writeInt(sensors.size());
          for (String sensor : sensors) {
            out.writeUTF(sensor);
          }
          for (Slot slot : slots) {
            out.writeByte(slot.index);
            out.writeFloat((float) slot.cosZenith);
            out.writeFloat((float) slot.peerA);
            out.writeFloat((float) slot.balance);
            for (double share : slot.shares) {
              out.writeShort(
                  Double.isNaN(share)
                      ? -1
                      : (int) Math.max(0, Math.min(Short.MAX_VALUE, Math.round(share * PER_UNIT))));
            }
          }
        });
  }

  public static StringDay fromBytes(LocalDate date, byte[] bytes) {
    return Numbers.fromBytes(
        bytes,
        FORMAT,
        in -> {
          List<String> sensors = new ArrayList<>();
          for (int left = in.readInt(); left > 0; left--) {
            sensors.add(in.readUTF());
          }
          List<Slot> slots = new ArrayList<>();
          while (in.available() > 0) {
            Slot slot =
                new Slot(
                    in.readByte(),
                    in.readFloat(),
                    in.readFloat(),
                    in.readFloat(),
                    new double[sensors.size()]);
            for (int at = 0; at < slot.shares.length; at++) {
              short stored = in.readShort();
              slot.shares[at] = stored < 0 ? Double.NaN : stored / PER_UNIT;
            }
            slots.add(slot);
          }
          return new StringDay(date, List.copyOf(sensors), List.copyOf(slots));
        });
  }
}
