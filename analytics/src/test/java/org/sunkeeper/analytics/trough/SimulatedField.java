package org.sunkeeper.analytics.trough;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sunkeeper.analytics.readings.Series;

/** Simulated days of ACUREX loops under one controller, as their analysis leaves them. */
public final class SimulatedField {
  public static final HotSpell.Limit LIMIT = new HotSpell.Limit(300, 10);

  private final List<List<LoopDay>> days = new ArrayList<>();
  private final boolean withDni;
  private LocalDate date;

  public SimulatedField(LocalDate first, boolean withDni) {
    date = first;
    this.withDni = withDni;
  }

  /** Beside the thermometers' noise, each reading of flow is off by 0.5 % and of DNI by 1 %. */
  public SimulatedField addDay(List<Calibration> truths, boolean cloudy, long seed) {
    SimulatedOperation day =
        SimulatedOperation.of(Logged.ALMERIA, date, truths, LoopModel::fine, cloudy, seed);
    Random random = new Random(seed);
    for (int loop = 0; loop < truths.size(); loop++) {
      LoopReadings read =
          Logged.of(day.moments(), day.segmentsC()[loop], 100 * seed + loop).readings();
      LoopReadings noisy =
          new LoopReadings(
              read.inletC(),
              read.outletC(),
              read.flow().map(flow -> flow * random.nextGaussian(1, 0.005)),
              false,
              withDni ? read.dniWM2().map(dni -> dni * random.nextGaussian(1, 0.01)) : Series.EMPTY,
              read.airC(),
              Series.EMPTY,
              Series.EMPTY);
      if (days.size() == loop) {
        days.add(new ArrayList<>());
      }
      days.get(loop).add(analysed(date, noisy).day());
    }
    date = date.plusDays(1);
    return this;
  }

  static DayAnalysis analysed(LocalDate date, LoopReadings readings) {
    return DayAnalysis.of(
            date,
            Logged.ALMERIA,
            new LoopSamples(Loop.ACUREX, Logged.ALMERIA, readings),
            Calibration.usual(Loop.ACUREX),
            LIMIT)
        .orElseThrow();
  }

  public LoopDay newest(int loop) {
    return days.get(loop).get(days.get(loop).size() - 1);
  }

  /** By loop. */
  public List<List<Finding.Kind>> kinds() {
    return standings().stream()
        .map(one -> one.findings().stream().map(Finding::kind).toList())
        .toList();
  }

  public List<FieldHealth.Standing> standings() {
    return FieldHealth.of(
        Logged.ALMERIA,
        days.stream().map(own -> new FieldHealth.Member(Loop.ACUREX, LIMIT, true, own)).toList());
  }
}
