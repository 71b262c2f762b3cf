package org.sunkeeper.persistence.cleaning;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.cleaning.Cleaning;
import org.sunkeeper.analytics.cleaning.DrySpell;
import org.sunkeeper.analytics.cleaning.Lapse;
import org.sunkeeper.analytics.cleaning.Outlook;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.cleaning.SoilingFindings;
import org.sunkeeper.persistence.plant.Installation;

/** An installation's soiling and cleanings. All of it can be rebuilt. */
@Entity
public class Soiling {
  @Id private long installationId;

  private int[] epochDays = {};
  private double[] ratios = {};
  private double[] errors = {};
  private double[] measured = {};
  private double[] cleanKwh = {};

  /** Empty as an earlier release has left it. */
  private double[] exposedShares = {};

  private @Nullable LocalDate asOf;
  private double loss;
  private double ratePerDay;
  private double meanKwh;
  private double[] monthKwh = {};
  private double[] monthRainChance = {};

  private @Nullable LocalDate cleanerLastCame;
  private long cleanerUsualDays;

  @ElementCollection
  @CollectionTable(name = "dry_spell", joinColumns = @JoinColumn(name = "installation_id"))
  @OrderColumn(name = "position")
  private List<StoredSoilingInterval> intervals = new ArrayList<>();

  @ElementCollection
  @CollectionTable(name = "cleaning", joinColumns = @JoinColumn(name = "installation_id"))
  @OrderColumn(name = "position")
  private List<StoredCleaning> cleanings = new ArrayList<>();

  protected Soiling() {}

  Soiling(Installation installation) {
    installationId = installation.id();
  }

  void record(SoilingFindings findings, Map<LocalDate, Double> exposed, Optional<Lapse> lapse) {
    List<SoilingDay> days = findings.days();
    epochDays = days.stream().mapToInt(day -> (int) day.date().toEpochDay()).toArray();
    ratios = days.stream().mapToDouble(SoilingDay::ratio).toArray();
    errors = days.stream().mapToDouble(SoilingDay::error).toArray();
    measured = days.stream().mapToDouble(SoilingDay::measured).toArray();
    cleanKwh = days.stream().mapToDouble(SoilingDay::cleanKwh).toArray();
    exposedShares =
        days.stream().mapToDouble(day -> exposed.getOrDefault(day.date(), 1.0)).toArray();
    Outlook outlook = findings.outlook();
    asOf = null;
    if (outlook != null) {
      asOf = outlook.asOf();
      loss = outlook.loss();
      ratePerDay = outlook.ratePerDay();
      meanKwh = outlook.meanKwh();
      monthKwh = outlook.monthKwh();
      monthRainChance = outlook.monthRainChance();
    }
    cleanerLastCame = lapse.map(Lapse::lastCame).orElse(null);
    cleanerUsualDays = lapse.map(Lapse::usualDays).orElse(0L);
    intervals.clear();
    findings.spells().forEach(interval -> intervals.add(StoredSoilingInterval.of(interval)));
    cleanings.clear();
    findings.cleanings().forEach(cleaning -> cleanings.add(StoredCleaning.of(cleaning)));
  }

  public List<SoilingDay> days() {
    return IntStream.range(0, epochDays.length)
        .mapToObj(
            i ->
                new SoilingDay(
                    LocalDate.ofEpochDay(epochDays[i]),
                    ratios[i],
                    errors[i],
                    measured[i],
                    cleanKwh[i],
                    i < exposedShares.length ? exposedShares[i] : 1))
        .toList();
  }

  public List<DrySpell> intervals() {
    return intervals.stream().map(StoredSoilingInterval::interval).toList();
  }

  public List<Cleaning> cleanings() {
    return cleanings.stream().map(StoredCleaning::cleaning).toList();
  }

  public Optional<Outlook> outlook() {
    return Optional.ofNullable(asOf)
        .map(date -> new Outlook(date, loss, ratePerDay, meanKwh, monthKwh, monthRainChance));
  }

  public Optional<Lapse> lapse() {
    return Optional.ofNullable(cleanerLastCame).map(date -> new Lapse(date, cleanerUsualDays));
  }
}
