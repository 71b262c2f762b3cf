package org.sunkeeper.ejb.charts;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Steps;
import org.sunkeeper.analytics.readings.Thinning;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.SearchWords;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.kinds.Plottable;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.SiteStanding;
import org.sunkeeper.persistence.plant.SiteStandings;

/** Draws any of a site's sensors and findings together. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class Explorer {
  private static final Bundle TEXTS = Bundle.beside(Explorer.class);
  private static final int BUCKETS = 600;
  private static final int MOST_PAIRS = 3000;
  private static final int MOST_YEARS = 11;
  private static final int USUAL_DAYS = 3;
  private static final int SCATTERED_DAYS = 48;
  private static final int DAYS_PER_READ = 16;

  @Inject Access access;
  @Inject Curves curves;
  @Inject AlarmEvidence evidence;
  @Inject SiteStandings standings;
  @Inject Clock clock;

  /** What is drawn, with all that was left open filled in. The band is the span of its alarm. */
  public record Frame(
      SiteHeading site,
      List<Curve> curves,
      TimeSpan span,
      boolean scatter,
      AlarmEvidence.@Nullable Band band) {
    /** Whether each day's extremes stand for its samples. */
    public boolean byDays() {
      return span.days(site.zone()).count() > Plottable.LONGEST_SAMPLED_DAYS;
    }
  }

  /** One curve's points. In a scatter plot, each has the first curve's value at its time. */
  public record Points(Curve curve, Series values, double[] xs) {}

  public record Chart(Frame frame, List<Points> points) {}

  public Frame frame(String siteKey, ChartChoice choice) {
    Site site = access.site(siteKey);
    ZoneId zone = site.location().zone();
    if (choice.series().size() > ChartChoice.MOST_SERIES) {
      throw Refusal.invalidField("series", TEXTS.text("refusal.tooMany", ChartChoice.MOST_SERIES));
    }
    Instant newest =
        standings.of(site).map(SiteStanding.Line::latestReading).orElseGet(clock::instant);
    AlarmEvidence.Band band = choice.alarm() == 0 ? null : evidence.of(site, choice.alarm());
    TimeSpan asked = choice.bounds().in(zone);
    boolean hasFrom = !asked.from().equals(TimeSpan.ALL.from());
    TimeSpan usual =
        band != null && !hasFrom
            ? band.shown(zone)
            : TimeSpan.of(
                new Days(
                    LocalDate.ofInstant(newest, zone).minusDays(USUAL_DAYS - 1),
                    LocalDate.ofInstant(newest, zone)),
                zone);
    Instant to =
        !asked.to().equals(TimeSpan.ALL.to())
            ? asked.to()
            : usual.to().isAfter(asked.from())
                ? usual.to()
                : asked.from().plus(Duration.ofDays(USUAL_DAYS));
    TimeSpan span =
        new TimeSpan(
            hasFrom
                ? asked.from()
                : to.equals(usual.to()) ? usual.from() : to.minus(Duration.ofDays(USUAL_DAYS)),
            to);
    Duration length = Duration.between(span.from(), span.to());
    if (length.toMinutes() < 1 || length.toDays() > MOST_YEARS * 366) {
      throw Refusal.invalidField("to", TEXTS.text("refusal.span", MOST_YEARS));
    }
    List<String> ids = choice.series().isEmpty() && band != null ? band.series() : choice.series();
    if (choice.scatter() && ids.size() < 2) {
      throw Refusal.invalidField("series", TEXTS.text("refusal.pairs"));
    }
    return new Frame(
        SiteHeading.of(site),
        ids.stream()
            .limit(ChartChoice.MOST_SERIES)
            .map(id -> curves.named(site, id, span))
            .toList(),
        span,
        choice.scatter(),
        band);
  }

  public List<Curve> offered(String siteKey, String search, TimeSpan span) {
    return curves.like(access.site(siteKey), SearchWords.of(search), span);
  }

  public Chart chart(String siteKey, ChartChoice choice) {
    Frame frame = frame(siteKey, choice);
    Site site = access.site(siteKey);
    return new Chart(
        frame,
        frame.scatter
            ? scattered(site, frame)
            : frame.curves.stream().map(curve -> thinned(site, curve, frame)).toList());
  }

  private Points thinned(Site site, Curve curve, Frame frame) {
    Series all = curves.read(site, curve, frame.span);
    long[] timesMs = all.timesMs();
    Steps steps = new Steps(timesMs);
    IntPredicate continues =
        curve.daily() || frame.byDays()
            ? i -> timesMs[i + 1] - timesMs[i] < Duration.ofHours(36).toMillis()
            : i -> curve.stepped() || steps.continues(i);
    return new Points(
        curve,
        Thinning.extremes(
            all,
            Duration.between(frame.span.from(), frame.span.to()).toMillis() / BUCKETS,
            continues),
        new double[0]);
  }

  /** Of a long span's samples, those of some evenly spread days. */
  private List<Points> scattered(Site site, Frame frame) {
    Days days = frame.span.days(frame.site.zone());
    List<TimeSpan> parts =
        !frame.byDays() || frame.curves.stream().allMatch(Curve::daily)
            ? List.of(frame.span)
            : IntStream.range(0, SCATTERED_DAYS)
                .mapToObj(
                    at -> days.first().plusDays(at * (days.count() - 1) / (SCATTERED_DAYS - 1)))
                .map(
                    date -> TimeSpan.of(new Days(date, date), frame.site.zone()).within(frame.span))
                .toList();
    Function<Curve, Series> read =
        curve -> Series.concat(parts.stream().map(part -> curves.read(site, curve, part)).toList());
    Series first = read.apply(frame.curves.get(0));
    return frame.curves.stream()
        .skip(1)
        .map(
            curve -> {
              Series own = read.apply(curve);
              double[] xs = first.at(own.timesMs());
              int[] kept =
                  Arrays.stream(Thinning.pairs(xs, own.values(), MOST_PAIRS)).sorted().toArray();
              return new Points(
                  curve,
                  new Series(
                      Arrays.stream(kept).mapToLong(i -> own.timesMs()[i]).toArray(),
                      Arrays.stream(kept).mapToDouble(i -> own.values()[i]).toArray()),
                  Arrays.stream(kept).mapToDouble(i -> xs[i]).toArray());
            })
        .toList();
  }

  /** Every value in the span, not thinned. It is read some days at a time as it is written. */
  public ChartTable table(String siteKey, ChartChoice choice) {
    Frame frame = frame(siteKey, choice);
    Site site = access.site(siteKey);
    return new ChartTable(
        frame,
        Days.blocksOf(frame.span.days(frame.site.zone()).dates().toList(), DAYS_PER_READ).stream()
            .map(block -> TimeSpan.of(block, frame.site.zone()).within(frame.span))
            .map(
                part ->
                    frame.curves.stream().map(curve -> curves.read(site, curve, part)).toList()));
  }
}
