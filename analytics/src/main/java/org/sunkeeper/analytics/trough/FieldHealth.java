package org.sunkeeper.analytics.trough;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.models.Quantiles;
import org.sunkeeper.analytics.plant.Location;

/** Judges like loops by their own history and by each other. */
public final class FieldHealth {
  public static final int HISTORY_DAYS = 365;

  private static final double LOSS_RISEN_FROM = 1.5;

  /** Piping and supports add to a sound receiver's loss, but not more than this. */
  private static final double MOST_USUAL_LOSS_FACTOR = 2;

  private static final double DIRTY_FROM = 0.965;

  /** The efficiency follows the seasons a little, so only recent days say what clean is. */
  private static final int CLEAN_WITHIN_DAYS = 90;

  private static final int RECENT_DAYS = 7;
  private static final double BETTER_QUANTILE = 0.2;

  /**
   * One loop of the field.
   *
   * @param days oldest first, and at least one
   * @param metered whether its flow is measured, and not a share of the field's
   */
  public record Member(Loop loop, HotSpell.Limit limit, boolean metered, List<LoopDay> days) {
    private LocalDate lastDate() {
      return days.get(days.size() - 1).date();
    }

    private Stream<LoopDay> daysWithin(int count) {
      return days.stream().filter(day -> day.date().isAfter(lastDate().minusDays(count)));
    }
  }

  /**
   * One loop's state.
   *
   * @param findings worst first
   * @param peersEfficiency that of the field's cleaner loops, or NaN
   */
  public record Standing(List<Finding> findings, double peersEfficiency) {}

  private final Location location;
  private final List<Member> members;
  private final double peersLossWPerM;
  private final double peersEfficiency;

  private FieldHealth(Location location, List<Member> members) {
    this.location = location;
    this.members = members;
    peersLossWPerM = amongPeers(FieldHealth::losses, 0.5);
    peersEfficiency = -amongPeers(FieldHealth::dullness, BETTER_QUANTILE);
  }

  /** In the members' order. */
  public static List<Standing> of(Location location, List<Member> members) {
    FieldHealth field = new FieldHealth(location, members);
    Map<Integer, Finding> odd = field.oddOne();
    return IntStream.range(0, members.size())
        .mapToObj(i -> field.standing(members.get(i), Optional.ofNullable(odd.get(i))))
        .toList();
  }

  private Standing standing(Member member, Optional<Finding> odd) {
    Optional<Finding> loss = risenLoss(member);
    Optional<Finding> dirt = dirt(member);
    Optional<Finding> unexplained =
        odd.filter(
            one -> one.kind() == Finding.Kind.AHEAD_OF_FIELD || (loss.isEmpty() && dirt.isEmpty()));
    return new Standing(
        Stream.of(heat(member), loss, dirt, unexplained)
            .flatMap(Optional::stream)
            .sorted(Comparator.comparing(Finding::kind))
            .toList(),
        member.metered ? peersEfficiency : Double.NaN);
  }

  /** The worst spell of the newest two days, so that yesterday's is still seen in the morning. */
  private static Optional<Finding> heat(Member member) {
    double limitC = member.limit.celsius();
    return member
        .daysWithin(2)
        .flatMap(day -> day.hotSpells().stream())
        .max(Comparator.comparing(HotSpell::peakC))
        .map(
            spell ->
                new Finding(
                    spell.peakC() > limitC ? Finding.Kind.OVERHEATED : Finding.Kind.NEAR_LIMIT,
                    spell.peakMs(),
                    spell.peakC(),
                    limitC,
                    spell.segment(),
                    0));
  }

  private Optional<Finding> risenLoss(Member member) {
    List<Trend.Point> points = losses(member, HISTORY_DAYS);
    double soundWPerM = member.loop.referenceLossWPerM();
    // A receiver cannot get much better than sound, so a lower figure is a fit's error.
    double usual =
        Math.max(
            soundWPerM / 2,
            least(member, usualOf(points), peersLossWPerM, MOST_USUAL_LOSS_FACTOR * soundWPerM));
    return Trend.of(points, usual, LOSS_RISEN_FROM * usual)
        .map(
            change -> {
              double nowWPerM = change.newest().value();
              return new Finding(
                  Finding.Kind.LOSS_RISEN,
                  startMs(change),
                  nowWPerM,
                  usual,
                  0,
                  (nowWPerM - usual) / soundWPerM * dailyKwh(member, LoopDay.Heat::soundLossKwh));
            });
  }

  private Optional<Finding> dirt(Member member) {
    List<Trend.Point> points = dullness(member, CLEAN_WITHIN_DAYS);
    double clean = -least(member, usualOf(points), -peersEfficiency, 0);
    return Trend.of(points, -clean, -DIRTY_FROM * clean)
        .map(
            change -> {
              double now = -change.newest().value();
              return new Finding(
                  Finding.Kind.DIRTY,
                  startMs(change),
                  now,
                  clean,
                  0,
                  (clean - now) * dailyKwh(member, LoopDay.Heat::sunKwh));
            });
  }

  /** On the newest day that the loops can be compared on. */
  private Map<Integer, Finding> oddOne() {
    LocalDate last =
        members.stream().map(Member::lastDate).max(Comparator.naturalOrder()).orElseThrow();
    for (int back = 0; back < RECENT_DAYS; back++) {
      LocalDate date = last.minusDays(back);
      double[] shares =
          FieldComparison.shares(
              members.stream().map(Member::loop).toList(),
              members.stream()
                  .map(one -> one.days.stream().filter(day -> day.date().equals(date)).findFirst())
                  .toList());
      if (Arrays.stream(shares).anyMatch(Double::isFinite)) {
        return FieldComparison.oddOne(shares).stream()
            .boxed()
            .collect(Collectors.toMap(i -> i, i -> odd(members.get(i), date, shares[i])));
      }
    }
    return Map.of();
  }

  private Finding odd(Member member, LocalDate date, double share) {
    double lostKwh =
        share > 0 && share < 1 ? dailyKwh(member, LoopDay.Heat::gainedKwh) * (1 / share - 1) : 0;
    return new Finding(
        share < 1 ? Finding.Kind.BEHIND_FIELD : Finding.Kind.AHEAD_OF_FIELD,
        location.startOf(date).toEpochMilli(),
        share,
        1,
        0,
        lostKwh);
  }

  private static double usualOf(List<Trend.Point> points) {
    // The newest day is the one on trial.
    return Trend.usual(points.subList(0, Math.max(0, points.size() - 1)), BETTER_QUANTILE);
  }

  private static double least(Member member, double own, double peers, double bound) {
    return DoubleStream.of(own, member.metered ? peers : Double.NaN)
        .filter(Double::isFinite)
        .reduce(bound, Math::min);
  }

  private double amongPeers(
      BiFunction<Member, Integer, List<Trend.Point>> figure, double quantile) {
    double[] recent =
        members.stream()
            .filter(Member::metered)
            .mapToDouble(one -> Trend.usual(figure.apply(one, RECENT_DAYS), 0.5))
            .filter(Double::isFinite)
            .toArray();
    return recent.length < FieldComparison.FEWEST_LOOPS
        ? Double.NaN
        : Quantiles.of(recent, quantile);
  }

  private static List<Trend.Point> losses(Member member, int days) {
    return points(member, days, DayFit::lossWPerM, DayFit::lossErrorWPerM);
  }

  /** The efficiency with its sign turned, so that higher is worse. */
  private static List<Trend.Point> dullness(Member member, int days) {
    return points(member, days, fit -> -fit.efficiency(), DayFit::efficiencyError);
  }

  private static List<Trend.Point> points(
      Member member, int days, ToDoubleFunction<DayFit> value, ToDoubleFunction<DayFit> error) {
    return member
        .daysWithin(days)
        .flatMap(
            day ->
                Stream.ofNullable(day.fit())
                    .map(
                        fit ->
                            new Trend.Point(
                                day.date(), value.applyAsDouble(fit), error.applyAsDouble(fit))))
        .filter(point -> !Double.isNaN(point.value()))
        .toList();
  }

  /** On its recent working days. The median passes over a day that has just begun. */
  private static double dailyKwh(Member member, ToDoubleFunction<LoopDay.Heat> figure) {
    double median =
        Quantiles.median(
            member
                .daysWithin(RECENT_DAYS)
                .filter(LoopDay::flowed)
                .map(LoopDay::heat)
                .mapToDouble(figure)
                .toArray());
    return median > 0 ? median : 0;
  }

  private long startMs(Trend.Change change) {
    return location.startOf(change.first().date()).toEpochMilli();
  }
}
