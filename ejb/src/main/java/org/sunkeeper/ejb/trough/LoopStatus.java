package org.sunkeeper.ejb.trough;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.alarms.AlarmKind;
import org.sunkeeper.analytics.alarms.Problem;
import org.sunkeeper.analytics.cleaning.Outlook;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.trough.Finding;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.analytics.trough.LoopDoubt;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.plant.Links;
import org.sunkeeper.ejb.plant.Sentences;
import org.sunkeeper.ejb.plant.Status;
import org.sunkeeper.persistence.cleaning.Soiling;
import org.sunkeeper.persistence.cleaning.Soilings;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.trough.TroughDays;

/** A loop's status lines, from its stored findings. */
@ApplicationScoped
public class LoopStatus {
  /** Below this, the soiling ratio does not bear out that the mirrors are dirty. */
  private static final double LEAST_DIRT = 0.02;

  /** The soiling ratio needs some days to take up a sudden drop. */
  private static final int DAYS_TO_SETTLE = 4;

  @Inject TroughDays days;
  @Inject Soilings soilings;

  /** The worst line, with what all of them cost together. */
  Status of(Installation loop) {
    if (!LoopSensors.suffice(loop)) {
      return Status.unknown("loop.needsSensors");
    }
    List<LoopDay> recent = days.recent(loop, Status.PLOTTED_DAYS);
    if (recent.isEmpty()) {
      return Status.unknown("loop.noReadings");
    }
    List<Status> lines = lines(loop, recent);
    Status worst = lines.get(0);
    OptionalDouble lostKwh =
        lines.stream().flatMapToDouble(line -> line.lostKwhPerDay().stream()).reduce(Double::sum);
    return Status.line(worst.severity(), worst.textKey(), lostKwh, worst.arguments().toArray())
        .over(
            recent,
            LoopDay::date,
            day -> Math.max(0, day.heat().gainedKwh()),
            day -> !day.hotSpells().isEmpty());
  }

  /** Dirt has its own alarm, for every kind that crews clean. */
  List<Problem> problems(Installation loop, Instant asOf) {
    return days.standing(loop).findings().stream()
        .filter(
            found ->
                EnumSet.of(
                        Finding.Kind.OVERHEATED, Finding.Kind.NEAR_LIMIT, Finding.Kind.LOSS_RISEN)
                    .contains(found.kind()))
        .map(
            found -> {
              boolean hot = found.kind() != Finding.Kind.LOSS_RISEN;
              return line(found, loop)
                  .asProblem(
                      hot ? AlarmKind.TROUGH_OVERHEATING : AlarmKind.TROUGH_HEAT_LOSS,
                      loop,
                      Instant.ofEpochMilli(found.sinceMs()),
                      asOf,
                      hot ? Sentences.of("check.overheating") : "",
                      Links.to(TroughLoopKind.DESCRIPTION, loop)
                          + (hot ? "&date=" + loop.site().location().dateOf(found.sinceMs()) : ""));
            })
        .toList();
  }

  boolean isDirty(Installation loop) {
    return days.standing(loop).findings().stream()
            .anyMatch(found -> found.kind() == Finding.Kind.DIRTY)
        && soilings.of(loop).outlook().filter(outlook -> outlook.loss() >= LEAST_DIRT).isPresent();
  }

  /** The lines after the worst. */
  List<Status> others(Installation loop) {
    List<LoopDay> recent = days.recent(loop, Status.PLOTTED_DAYS);
    return recent.isEmpty() ? List.of() : lines(loop, recent).stream().skip(1).toList();
  }

  private List<Status> lines(Installation installation, List<LoopDay> recent) {
    List<LoopDay> flowed = recent.stream().filter(LoopDay::flowed).toList();
    // A morning's few samples cannot lift yesterday's doubt.
    Optional<LoopDoubt> doubt =
        flowed.stream()
            .skip(Math.max(0, flowed.size() - 2))
            .filter(day -> day.doubt() != null || day.fit() != null)
            .reduce((older, newer) -> newer)
            .map(LoopDay::doubt);
    List<Status> lines = new ArrayList<>();
    doubt.ifPresent(
        one ->
            lines.add(Status.line(Status.Severity.CHECK, "loop." + one, OptionalDouble.empty())));
    days.standing(installation).findings().forEach(found -> lines.add(line(found, installation)));
    if (lines.isEmpty()) {
      lines.add(quiet(flowed));
    }
    return lines;
  }

  private static Status quiet(List<LoopDay> flowed) {
    if (flowed.isEmpty()) {
      return Status.unknown("loop.neverFlowed");
    }
    Instant until = Instant.ofEpochMilli(flowed.get(flowed.size() - 1).lastFlowMs());
    return flowed.stream().anyMatch(day -> day.fit() != null)
        ? Status.line(Status.Severity.OK, "loop.healthy", OptionalDouble.of(0), until)
        : Status.line(Status.Severity.OK, "loop.belowLimit", OptionalDouble.empty(), until);
  }

  private Status line(Finding found, Installation installation) {
    String key = "loop." + found.kind();
    OptionalDouble lostKwh = OptionalDouble.of(found.lostKwhPerDay());
    LocalDate since = installation.site().location().dateOf(found.sinceMs());
    String share = Figures.percent(Math.abs(1 - found.value() / found.against()));
    return switch (found.kind()) {
      case OVERHEATED, NEAR_LIMIT ->
          Status.line(
              found.kind() == Finding.Kind.OVERHEATED
                  ? Status.Severity.FAULT
                  : Status.Severity.ATTENTION,
              key,
              OptionalDouble.empty(),
              found.segment(),
              LoopDesign.of(installation).loop().segmentM(found.segment()),
              found.value(),
              Instant.ofEpochMilli(found.sinceMs()),
              found.against());
      case LOSS_RISEN ->
          Status.line(
              Status.Severity.FAULT,
              key,
              lostKwh,
              found.value(),
              found.against(),
              Figures.date(since));
      case BEHIND_FIELD, AHEAD_OF_FIELD ->
          Status.line(Status.Severity.ATTENTION, key, lostKwh, share, Figures.date(since));
      case DIRTY -> dirty(soilings.of(installation), since, lostKwh, share);
    };
  }

  /** Once the Soiling page has its figures, this line gives the same, and leaves the loss to it. */
  private static Status dirty(
      Soiling soiling, LocalDate since, OptionalDouble lostKwh, String share) {
    Optional<Outlook> outlook = soiling.outlook();
    if (outlook.isPresent()) {
      SoilingDay last = soiling.days().get(soiling.days().size() - 1);
      double dirt = 1 - last.ratio();
      if (dirt >= LEAST_DIRT) {
        return Status.line(
            Status.Severity.ATTENTION, "loop.DIRTY", OptionalDouble.of(0), Figures.percent(dirt));
      }
      if (last.date().isAfter(since.plusDays(DAYS_TO_SETTLE))) {
        return Status.line(
            Status.Severity.ATTENTION, "loop.dull", lostKwh, share, Figures.date(since));
      }
    }
    // Until the ratio has taken it up, only the rest is this line's own.
    double bookedKwh = outlook.map(Outlook::lostKwhPerDay).orElse(0.0);
    return Status.line(
        Status.Severity.ATTENTION,
        "loop.DIRTY",
        OptionalDouble.of(Math.max(0, lostKwh.orElse(0) - bookedKwh)),
        share);
  }
}
