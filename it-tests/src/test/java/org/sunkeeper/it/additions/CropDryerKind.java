package org.sunkeeper.it.additions;

import static org.sunkeeper.ejb.kinds.SensorNeed.Degree.ESSENTIAL;
import static org.sunkeeper.ejb.kinds.SensorNeed.Degree.WANTED;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.kinds.Field;
import org.sunkeeper.ejb.kinds.FindingRow;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.kinds.SensorNeed;
import org.sunkeeper.ejb.plant.Links;
import org.sunkeeper.ejb.plant.ModelFreeKind;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.plant.Installation;

/** A kind that only the tests have: a solar dryer, whose air must not scorch the crop. */
@ApplicationScoped
public class CropDryerKind implements ModelFreeKind {
  private static final Field LIMIT = Field.number("scorchesAboveC", "°C", 30, 120);
  private static final KindDescription DESCRIPTION =
      new KindDescription(
          "CROP_DRYER",
          "dryer",
          Bundle.of(CropDryerKind.class),
          List.of(
              Field.count("trays", 1, 500),
              LIMIT,
              Field.choice("crop", Crop.class),
              Field.number("tilt", "°", 0, 60).optional()),
          List.of(
              SensorNeed.of(
                  "hot-air",
                  ESSENTIAL,
                  SensorNeed.Proposal.INSTALLATION,
                  Quantity.OUTLET_TEMPERATURE),
              SensorNeed.of("sun", WANTED, SensorNeed.Proposal.NONE, Quantity.GHI)),
          Set.of());

  @Inject Measurements measurements;

  private final Map<Long, NavigableMap<LocalDate, Double>> peaksC = new ConcurrentHashMap<>();

  enum Crop {
    APRICOTS,
    HERBS
  }

  @Override
  public KindDescription description() {
    return DESCRIPTION;
  }

  @Override
  public void analyse(Installation dryer, Days changed) {
    for (LocalDate date : measurements.localDays(dryer, Quantity.OUTLET_TEMPERATURE, changed)) {
      TimeSpan day = TimeSpan.of(new Days(date, date), dryer.site().location().zone());
      Arrays.stream(measurements.read(dryer, Quantity.OUTLET_TEMPERATURE, day).usable().values())
          .max()
          .ifPresent(peak -> peaks(dryer).put(date, peak));
    }
  }

  private NavigableMap<LocalDate, Double> peaks(Installation dryer) {
    return peaksC.computeIfAbsent(dryer.id(), id -> new ConcurrentSkipListMap<>());
  }

  @Override
  public Status status(Installation dryer) {
    Map.Entry<LocalDate, Double> newest = peaks(dryer).lastEntry();
    if (newest == null) {
      return Status.unknown("status.notAnalysed");
    }
    boolean scorching =
        newest.getValue()
            > LIMIT.given(Fields.of(JsonText.object(dryer.specification()))).orElseThrow();
    return Status.saying(
        scorching ? Status.Severity.FAULT : Status.Severity.OK,
        OptionalDouble.empty(),
        DESCRIPTION.texts(),
        scorching ? "status.scorching" : "status.mild",
        newest.getValue(),
        dryer.site().location().startOf(newest.getKey()));
  }

  @Override
  public List<Problem> problems(Installation dryer, Instant asOf) {
    Status status = status(dryer);
    return status.severity() != Status.Severity.FAULT
        ? List.of()
        : List.of(
            status.asProblem(
                AlarmKind.INSTALLATION_FAULT,
                dryer,
                dryer.site().location().startOf(peaks(dryer).lastKey()),
                asOf,
                "",
                Links.to(DESCRIPTION, dryer)));
  }

  @Override
  public List<FindingRow> findings(Installation dryer, TimeSpan span) {
    return peaks(dryer).entrySet().stream()
        .filter(day -> span.days(dryer.site().location().zone()).contains(day.getKey()))
        .flatMap(day -> FindingRow.ofDay("hottest air", day.getKey(), day.getValue(), "°C"))
        .toList();
  }
}
