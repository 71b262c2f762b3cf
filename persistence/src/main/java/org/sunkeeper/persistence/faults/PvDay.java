package org.sunkeeper.persistence.faults;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Column;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.Availability;
import org.sunkeeper.analytics.faults.Culprit;
import org.sunkeeper.analytics.faults.DayBalance;
import org.sunkeeper.analytics.faults.DayEnergy;
import org.sunkeeper.analytics.faults.Doubt;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.PathState;
import org.sunkeeper.analytics.faults.Run;
import org.sunkeeper.analytics.faults.shade.DayShade;
import org.sunkeeper.analytics.output.DayOutput;
import org.sunkeeper.analytics.output.DeliveredDay;
import org.sunkeeper.analytics.output.EnergyNotes;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.quality.SensorDoubt;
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

  @Enumerated(EnumType.STRING)
  private @Nullable Source source;

  @Enumerated(EnumType.STRING)
  private @Nullable Source judgedSource;

  private boolean estimated;
  private boolean partial;

  /** A line for each, with its five parts between spaces. A sensor's key has none. */
  private String sensorDoubts = "";

  private int[] hourCodes;
  private double[] balance;
  private double shadeKwh;

  /** The three numbers of each spot in turn. */
  private int[] shadeSpots = new int[0];

  private double availableHours;
  private double unavailableHours;
  private double unknownHours;

  // PvDays reads these by queries.
  @SuppressWarnings("UnusedVariable")
  private double level;

  @SuppressWarnings("UnusedVariable")
  private double levelError;

  @SuppressWarnings("UnusedVariable")
  private int levelFault;

  @SuppressWarnings("UnusedVariable")
  private double lostKwh;

  @SuppressWarnings("UnusedVariable")
  private double curtailedKwh;

  @SuppressWarnings("UnusedVariable")
  @Column(name = "peak_w")
  private float peakW;

  @SuppressWarnings("UnusedVariable")
  @Column(name = "expected_peak_w")
  private float expectedPeakW;

  private String culprits = "";
  private boolean byNearbySites;
  private boolean judged;
  private boolean clear;
  private byte[] runs;
  private Instant lastSample;
  private @Nullable LocalDate pathDay;
  private @Nullable Integer pathClass;
  private @Nullable Double soilingRatio;

  protected PvDay() {}

  PvDay(long installationId, DeliveredDay delivered, boolean byNearbySites) {
    AnalysedDay day = delivered.findings();
    this.byNearbySites = byNearbySites;
    culprits = CulpritText.of(day.culprits());
    Map<Boolean, List<Run>> byCurtailment =
        day.runs().stream()
            .collect(
                Collectors.partitioningBy(run -> run.faultClass().equals(FaultClass.CURTAILED)));
    List<Run> free = requireNonNull(byCurtailment.get(false));
    lostKwh = free.stream().mapToDouble(Run::lostKwh).sum();
    curtailedKwh = requireNonNull(byCurtailment.get(true)).stream().mapToDouble(Run::lostKwh).sum();
    peakW = peak(day.trace().measuredW());
    expectedPeakW = peak(day.trace().expectedW());
    DayOutput output = delivered.output();
    source = output.source();
    judgedSource = output.judged();
    estimated = output.estimated();
    partial = output.partial();
    sensorDoubts =
        output.doubts().stream()
            .map(
                one ->
                    one.sensor()
                        + " "
                        + one.kind()
                        + " "
                        + one.fromMs()
                        + " "
                        + one.toMs()
                        + " "
                        + one.figure())
            .collect(Collectors.joining("\n"));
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
    shadeKwh = day.shade().lostKwh();
    shadeSpots =
        day.shade().spots().stream()
            .flatMapToInt(
                spot -> IntStream.of(spot.azimuth(), spot.elevation(), spot.lossPercent()))
            .toArray();
    hourCodes = day.hourCodes();
    judged = !day.runs().isEmpty();
    clear =
        free.stream().anyMatch(Run::isLasting)
            && free.stream().allMatch(run -> run.faultClass().equals(FaultClass.NORMAL));
    ByteBuffer bytes = ByteBuffer.allocate(day.runs().size() * RUN_BYTES);
    for (Run run : day.runs()) {
      bytes.putLong(run.startMs()).putLong(run.endMs()).putInt(run.faultClass().code());
      bytes.putLong(run.judgedMs()).putInt(run.samples()).putDouble(run.lostKwh());
    }
    runs = bytes.array();
    long[] timesMs = day.trace().timesMs();
    lastSample =
        timesMs.length == 0
            ? day.date().atStartOfDay(ZoneOffset.UTC).toInstant()
            : Instant.ofEpochMilli(timesMs[timesMs.length - 1]);
    PathState end = day.end();
    if (end != null) {
      pathDay = end.date();
      pathClass = end.faultClass().code();
      soilingRatio = end.soilingRatio();
    }
  }

  private static float peak(float[] powerW) {
    return (float)
        IntStream.range(0, powerW.length)
            .mapToDouble(i -> powerW[i])
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
  }

  public List<Culprit> culprits() {
    return CulpritText.read(culprits);
  }

  /** Whether arrays at other sites were the witnesses of its light. */
  public boolean byNearbySites() {
    return byNearbySites;
  }

  public LocalDate date() {
    return key.day();
  }

  public EnergyNotes notes() {
    return hasEnergy()
        ? EnergyNotes.ofDay(source != null && source.isDc(), estimated, partial)
        : EnergyNotes.NONE;
  }

  /** False where no sensor could be believed. Its energy is then NaN. */
  public boolean hasEnergy() {
    return !Double.isNaN(energyKwh);
  }

  /** The source whose power was judged. Empty for a day that an earlier release has analysed. */
  public Optional<Source> judgedSource() {
    return Optional.ofNullable(judgedSource);
  }

  public List<SensorDoubt> sensorDoubts() {
    return sensorDoubts
        .lines()
        .map(line -> line.split(" ", -1))
        .map(
            parts ->
                new SensorDoubt(
                    parts[0],
                    SensorDoubt.Kind.valueOf(parts[1]),
                    Long.parseLong(parts[2]),
                    Long.parseLong(parts[3]),
                    Double.parseDouble(parts[4])))
        .toList();
  }

  public DayEnergy energy() {
    return new DayEnergy(energyKwh, expectedKwh, performanceRatio);
  }

  public Optional<DayBalance> balance() {
    return balance.length == 0
        ? Optional.empty()
        : Optional.of(new DayBalance(balance[0], balance[1], balance[2], balance[3], balance[4]));
  }

  public DayShade shade() {
    return new DayShade(
        shadeKwh,
        IntStream.range(0, shadeSpots.length / 3)
            .mapToObj(
                at ->
                    new DayShade.Spot(
                        shadeSpots[3 * at], shadeSpots[3 * at + 1], shadeSpots[3 * at + 2]))
            .toList());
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
