package org.sunkeeper.ejb.faults;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.MarkedSpan;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.faults.FaultMark;
import org.sunkeeper.persistence.faults.FaultMarks;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.schema.Locks;

/**
 * Spans whose class people state. They settle the findings there, and training learns from them.
 */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER})
public class Marks {
  private static final Bundle TEXTS = Bundle.beside(Marks.class);

  @Inject Access access;
  @Inject FaultMarks marks;
  @Inject ChangedDays changedDays;
  @Inject Locks locks;
  @Inject Clock clock;

  public record Mark(
      long id,
      OffsetDateTime from,
      OffsetDateTime to,
      FaultClass faultClass,
      @Nullable String answer,
      String markedBy) {}

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public List<Mark> all(String siteKey, String key) {
    Installation array = access.installation(siteKey, key);
    return marks.of(array).stream()
        .map(mark -> shown(mark, array))
        .sorted(Comparator.comparing(Mark::from))
        .toList();
  }

  @Audited("audit.marked")
  public Mark add(String siteKey, String key, Request<NewMark> request) {
    Installation array = locked(siteKey, key);
    NewMark asked = request.at(ZonedDateTime.now(clock.withZone(array.site().location().zone())));
    TimeSpan span = asked.span();
    return store(
        array,
        new MarkedSpan(
            span.from().toEpochMilli(),
            span.to().toEpochMilli(),
            asked.faultClass().apply(PvArrays.nameplate(array))),
        null,
        null);
  }

  /** For {@link EpisodeReview}, which puts it on the audit list. */
  public Mark answer(
      String siteKey,
      String key,
      MarkedSpan span,
      FaultMark.Answer answer,
      @Nullable FaultClass lastsWhile) {
    return store(locked(siteKey, key), span, answer, lastsWhile);
  }

  private Mark store(
      Installation array,
      MarkedSpan span,
      FaultMark.@Nullable Answer answer,
      @Nullable FaultClass lastsWhile) {
    FaultMark mark = new FaultMark(array, span, answer, access.callerName());
    // A second answer to one episode is about the class that the readings show, and not the
    // first's.
    FaultClass shown = lastsWhile;
    for (FaultMark earlier : marks.of(array)) {
      if (answer != null
          && earlier.answered().isPresent()
          && earlier.end().isAfter(mark.start())
          && mark.end().isAfter(earlier.start())) {
        shown = earlier.answered().get();
        earlier.stopLasting();
      }
    }
    if (shown != null) {
      mark.lastWhile(shown);
    }
    marks.add(mark);
    noteChange(array, mark);
    return shown(mark, array);
  }

  @Audited("audit.markRemoved")
  public void remove(String siteKey, String key, long id) {
    Installation array = locked(siteKey, key);
    FaultMark mark =
        marks.of(array).stream()
            .filter(one -> one.id() == id)
            .findFirst()
            .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.mark"), Long.toString(id)));
    marks.remove(mark);
    noteChange(array, mark);
  }

  private Installation locked(String siteKey, String key) {
    Site site = access.site(siteKey);
    locks.findingsOf(site.id());
    return access.installation(siteKey, key, PvArrays.TYPE);
  }

  private void noteChange(Installation array, FaultMark mark) {
    Site site = array.site();
    changedDays.mark(site, new TimeSpan(mark.start(), mark.end()).days(site.location().zone()));
    array.noteTraining(0);
  }

  private static Mark shown(FaultMark mark, Installation array) {
    ZoneId zone = array.site().location().zone();
    return new Mark(
        mark.id(),
        mark.start().atZone(zone).toOffsetDateTime(),
        mark.end().atZone(zone).toOffsetDateTime(),
        mark.faultClass(),
        mark.answer().map(Enum::name).orElse(null),
        mark.markedBy());
  }
}
