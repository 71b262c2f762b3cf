package org.sunkeeper.persistence.faults;

import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.Availability;
import org.sunkeeper.analytics.faults.DayBalance;
import org.sunkeeper.analytics.faults.DayEnergy;
import org.sunkeeper.analytics.faults.Doubt;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.PathState;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.persistence.plant.DayKey;

/** The summary of an array's day: all that a page needs, without its samples. */
@Entity
public class PvDay {
  private static final int RUN_BYTES = 3 * Long.BYTES + 2 * Integer.BYTES + Double.BYTES;

  @EmbeddedId private DayKey key;
  private double energyKwh;
  private @Nullable Double expectedKwh;
  private @Nullable Double performanceRatio;

  @Enumerated(EnumType.STRING)
  private @Nullable Doubt doubt;

  private int[] hourCodes;
  private double[] balance;
  private double availableHours;
  private double unavailableHours;
  private double unknownHours;

  // PvDays reads these three by a query.
  @SuppressWarnings("UnusedVariable")
  private double level;

  @SuppressWarnings("UnusedVariable")
  private double levelError;

  @SuppressWarnings("UnusedVariable")
  private int levelFault;

  private boolean judged;
  private boolean clear;
  private byte[] runs;
  private Instant lastSample;
  private @Nullable LocalDate pathDay;
  private @Nullable Integer pathClass;
  private @Nullable Double soilingRatio;

  protected PvDay() {}

  PvDay(long installationId, AnalysedDay day) {
    key = new DayKey(installationId, day.date());
    energyKwh = day.energy().energyKwh();
    expectedKwh = day.energy().expectedKwh();
    performanceRatio = day.energy().performanceRatio();
    level = day.performance().level();
    levelError = day.performance().error();
    levelFault = day.performance().fault();
    doubt = day.doubt();
    DayBalance sums = day.balance();
    balance =
        sums == null
            ? new double[0]
            : new double[] {
              sums.deliveredKwh(),
              sums.insolationKwhM2(),
              sums.correctedKwhM2(),
              sums.unclippedKwh(),
              sums.dirtableKwh()
            };
    availableHours = day.availability().availableHours();
    unavailableHours = day.availability().unavailableHours();
    unknownHours = day.availability().unknownHours();
    hourCodes = day.hourCodes();
    judged = !day.runs().isEmpty();
    clear =
        day.runs().size() == 1
            && day.runs().get(0).isLasting()
            && day.runs().get(0).faultClass().equals(FaultClass.NORMAL);
    ByteBuffer bytes = ByteBuffer.allocate(day.runs().size() * RUN_BYTES);
    for (Run run : day.runs()) {
      bytes.putLong(run.startMs()).putLong(run.endMs()).putInt(run.faultClass().code());
      bytes.putLong(run.judgedMs()).putInt(run.samples()).putDouble(run.lostKwh());
    }
    runs = bytes.array();
    long[] timesMs = day.trace().timesMs();
    lastSample = Instant.ofEpochMilli(timesMs[timesMs.length - 1]);
    PathState end = day.end();
    if (end != null) {
      pathDay = end.date();
      pathClass = end.faultClass().code();
      soilingRatio = end.soilingRatio();
    }
  }

  public LocalDate date() {
    return key.day();
  }

  public DayEnergy energy() {
    return new DayEnergy(energyKwh, expectedKwh, performanceRatio);
  }

  public Optional<DayBalance> balance() {
    return balance.length == 0
        ? Optional.empty()
        : Optional.of(new DayBalance(balance[0], balance[1], balance[2], balance[3], balance[4]));
  }

  public Availability availability() {
    return new Availability(availableHours, unavailableHours, unknownHours);
  }

  public Optional<Doubt> doubt() {
    return Optional.ofNullable(doubt);
  }

  public int[] hourCodes() {
    return hourCodes;
  }

  /** Whether any of its samples could be judged. */
  public boolean judged() {
    return judged;
  }

  /** Whether it was healthy throughout, so that no episode reaches across it. */
  public boolean clear() {
    return clear;
  }

  public Instant lastSample() {
    return lastSample;
  }

  public List<Run> runs() {
    List<Run> all = new ArrayList<>();
    ByteBuffer bytes = ByteBuffer.wrap(runs);
    while (bytes.hasRemaining()) {
      all.add(
          new Run(
              bytes.getLong(),
              bytes.getLong(),
              FaultClass.ofCode(bytes.getInt()),
              bytes.getLong(),
              bytes.getInt(),
              bytes.getDouble()));
    }
    return all;
  }

  public Optional<PathState> pathEnd() {
    return pathDay == null || pathClass == null || soilingRatio == null
        ? Optional.empty()
        : Optional.of(new PathState(pathDay, FaultClass.ofCode(pathClass), soilingRatio));
  }
}
