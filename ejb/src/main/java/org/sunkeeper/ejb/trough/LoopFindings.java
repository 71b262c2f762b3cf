package org.sunkeeper.ejb.trough;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sunkeeper.analytics.trough.Estimator;
import org.sunkeeper.analytics.trough.HotSpell;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.analytics.trough.Profile;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.models.ModelRegistry;
import org.sunkeeper.persistence.models.ModelVersion;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.trough.TroughDay;
import org.sunkeeper.persistence.trough.TroughDays;

/** A loop's findings, as the routes list them. Another kind of installation has none. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class LoopFindings {
  @Inject Access access;
  @Inject TroughDays days;
  @Inject TroughModels models;
  @Inject ModelRegistry registry;

  /** Whether the estimator was made for its inputs goes with each profile. */
  public record Estimated(OffsetDateTime time, Profile profile, boolean inRange) {}

  /** A hot spell in the site's time. */
  public record Overheating(
      OffsetDateTime start,
      OffsetDateTime end,
      OffsetDateTime peak,
      HotSpell spell,
      double metres,
      boolean aboveLimit) {

    static List<Overheating> within(Installation loop, List<LoopDay> days, TimeSpan span) {
      return days.stream()
          .flatMap(day -> day.hotSpells().stream())
          .filter(
              spell ->
                  spell.endMs() >= span.from().toEpochMilli()
                      && spell.startMs() < span.to().toEpochMilli())
          .map(spell -> of(spell, LoopDesign.of(loop), loop.site().location().zone()))
          .toList();
    }

    static Overheating of(HotSpell spell, LoopDesign design, ZoneId zone) {
      return new Overheating(
          at(spell.startMs(), zone),
          at(spell.endMs(), zone),
          at(spell.peakMs(), zone),
          spell,
          design.loop().segmentM(spell.segment()),
          spell.peakC() > design.limit().celsius());
    }
  }

  /** The stream reads a day at a time as it is consumed, so it may be of any length. */
  public Stream<Estimated> profiles(
      String siteKey, String key, TimeSpan.Bounds bounds, Estimator estimator) {
    Installation installation = access.installation(siteKey, key);
    ZoneId zone = installation.site().location().zone();
    TimeSpan span = bounds.in(zone);
    List<LocalDate> dates =
        days.stored(installation, span.days(zone)).stream()
            .filter(TroughDay::flowed)
            .map(TroughDay::date)
            .toList();
    Optional<ModelVersion> version = registry.inUse(installation);
    if (!installation.type().equals(LoopDesign.TYPE) || version.isEmpty()) {
      return Stream.of();
    }
    Loop loop = LoopDesign.of(installation).loop();
    byte[] model = version.get().content();
    return dates.stream()
        .flatMap(
            date -> models.estimate(estimator, model, days.profiles(installation, date)).stream())
        .filter(one -> one.flows() && span.contains(one.timeMs()))
        .map(one -> new Estimated(at(one.timeMs(), zone), one, estimator.covers(loop, one)));
  }

  /** The days that have an optical efficiency. */
  public List<LoopDay> fitted(String siteKey, String key, TimeSpan.Bounds bounds) {
    Installation loop = access.installation(siteKey, key);
    ZoneId zone = loop.site().location().zone();
    return days.between(loop, bounds.in(zone).days(zone)).stream()
        .filter(day -> day.fit() != null)
        .toList();
  }

  public List<Overheating> overheating(String siteKey, String key, TimeSpan.Bounds bounds) {
    Installation loop = access.installation(siteKey, key);
    ZoneId zone = loop.site().location().zone();
    TimeSpan span = bounds.in(zone);
    return Overheating.within(loop, days.between(loop, span.days(zone)), span);
  }

  private static OffsetDateTime at(long timeMs, ZoneId zone) {
    return Instant.ofEpochMilli(timeMs).atZone(zone).toOffsetDateTime();
  }
}
