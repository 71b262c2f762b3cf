package org.sunkeeper.it.bench.plants;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.sunkeeper.it.bench.Report;

/** An outage or a loss in a replay, and the days on which the product first told of it. */
final class Awaited {
  enum Kind {
    LABELLED_OUTAGE,
    INJECTED_OUTAGE,
    INJECTED_LOSS
  }

  private static final int SUNNY_DAYS_ALLOWED = 2;

  /** Problems that lie this close share an alarm. */
  private static final int JOINED_DAYS = 3;

  private final Kind kind;
  private final Plant plant;
  private final SunnyDays sunny;
  private final String array;
  private final Span span;
  private Optional<LocalDate> alarmedOn = Optional.empty();
  private Optional<LocalDate> listedOn = Optional.empty();
  private double listedMoney;

  Awaited(Kind kind, Plant plant, SunnyDays sunny, String array, Span span) {
    this.kind = kind;
    this.plant = plant;
    this.sunny = sunny;
    this.array = array;
    this.span = span;
  }

  /** Looks at the end of a day, until three days after it is over. */
  void look(LocalDate date, List<SeenAlarm> alarms, PlantSite site) {
    if (alarmedOn.isPresent() || !plant.days(date, 1).overlaps(span.widened(0, JOINED_DAYS))) {
      return;
    }
    if (alarms.stream().anyMatch(this::isToldBy)) {
      alarmedOn = Optional.of(date);
    } else if (listedOn.isEmpty()) {
      List<SeenEpisode> episodes = site.episodes(array).stream().filter(this::isToldBy).toList();
      listedOn = episodes.isEmpty() ? Optional.empty() : Optional.of(date);
      listedMoney = episodes.stream().mapToDouble(SeenEpisode::lostMoney).sum();
    }
  }

  private boolean isToldBy(SeenAlarm alarm) {
    return alarm.isFault() && !alarm.isWithdrawn() && alarm.concerns(array) && isIn(alarm.span());
  }

  private boolean isToldBy(SeenEpisode episode) {
    return isIn(episode.span())
        && (kind == Kind.INJECTED_LOSS || Label.What.OUTAGE.isNamedBy(episode.kind()));
  }

  /** What began well before an injection is not about it. A real outage may end a long trouble. */
  private boolean isIn(Span told) {
    return told.overlaps(span)
        && (kind == Kind.LABELLED_OUTAGE || span.widened(JOINED_DAYS, 0).contains(told.start()));
  }

  Kind kind() {
    return kind;
  }

  boolean isAlarmedInTime() {
    return alarmedOn.filter(this::isInTime).isPresent();
  }

  boolean isOnlyListedInTime() {
    return !isAlarmedInTime() && listedOn.filter(this::isInTime).isPresent();
  }

  double listedMoney() {
    return listedMoney;
  }

  /** Until its alarm, with that day. Infinite if it had none. */
  double sunnyDays() {
    return alarmedOn.map(date -> (double) sunnyDaysUntil(date)).orElse(Double.POSITIVE_INFINITY);
  }

  private boolean isInTime(LocalDate date) {
    return kind == Kind.INJECTED_LOSS
        ? sunnyDaysUntil(date) <= SUNNY_DAYS_ALLOWED
        : date.equals(plant.dateOf(span.start()));
  }

  private int sunnyDaysUntil(LocalDate date) {
    return sunny.between(array, plant.dateOf(span.start()), date);
  }

  @Override
  public String toString() {
    return "%s %s %s %s: alarmed %s, listed before that %s"
        .formatted(
            isAlarmedInTime() ? "in time" : isOnlyListedInTime() ? "LISTED" : "LATE",
            Report.words(kind),
            array,
            span.in(plant.zone()),
            alarmedOn
                .map(date -> date + " after " + sunnyDaysUntil(date) + " sunny days")
                .orElse("never"),
            listedOn.map(date -> date + Report.format(" at %.2f", listedMoney)).orElse("never"));
  }
}
