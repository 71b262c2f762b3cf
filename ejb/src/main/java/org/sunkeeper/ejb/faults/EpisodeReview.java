package org.sunkeeper.ejb.faults;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.MarkedSpan;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.faults.FaultEpisode;
import org.sunkeeper.persistence.faults.FaultEpisodes;
import org.sunkeeper.persistence.faults.FaultMark;
import org.sunkeeper.persistence.ledger.PriceLists;
import org.sunkeeper.persistence.plant.Installation;

/**
 * An episode's evidence, and people's answers to it. An episode is named by any instant within it.
 */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER})
public class EpisodeReview {
  private static final Bundle TEXTS = Bundle.beside(EpisodeReview.class);
  private static final int HALF_PLOTTED_DAYS = 4;

  @Inject Access access;
  @Inject ArrayReports reports;
  @Inject Marks marks;
  @Inject Measurements measurements;
  @Inject FaultEpisodes episodes;
  @Inject PriceLists prices;
  @Inject Clock clock;

  /**
   * An episode, with the days around its start.
   *
   * @param loss null if there is none at that instant any more
   * @param answer the newest mark that answers it
   */
  public record Evidence(
      ArrayReport report,
      @Nullable Loss loss,
      Marks.@Nullable Mark answer,
      @Nullable InverterLog log) {}

  @RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
  public Evidence evidence(String siteKey, String key, String at) {
    Installation array = access.installation(siteKey, key, PvArrays.TYPE);
    Location location = array.site().location();
    Instant time = EpisodeAnswer.instant(at, location.zone());
    Optional<Loss> loss =
        episodeAt(array, time).map(episode -> Loss.of(array, episode, prices.of(array.site())));
    LocalDate first =
        loss.map(found -> found.start().toLocalDate()).orElse(location.dateOf(time.toEpochMilli()));
    LocalDate last =
        loss.map(found -> found.end().toLocalDate().plusDays(found.ongoing() ? 0 : 1))
            .orElse(first.plusDays(1));
    return new Evidence(
        reports.report(
            siteKey,
            key,
            first.minusDays(2),
            Collections.min(List.of(last, first.plusDays(HALF_PLOTTED_DAYS)))),
        loss.orElse(null),
        marks.all(siteKey, key).stream()
            .filter(
                mark ->
                    mark.answer() != null
                        && !mark.from().toInstant().isAfter(time)
                        && mark.to().toInstant().isAfter(time))
            .max(Comparator.comparing(Marks.Mark::id))
            .orElse(null),
        loss.map(
                one ->
                    InverterLog.of(
                        array,
                        new TimeSpan(one.start().toInstant(), one.end().toInstant()),
                        measurements))
            .filter(InverterLog::known)
            .orElse(null));
  }

  /** The answer becomes a mark, which settles the findings there and which training learns from. */
  @Audited("audit.answered")
  public Marks.Mark answer(String siteKey, String key, Request<EpisodeAnswer> request) {
    Installation array = access.installation(siteKey, key, PvArrays.TYPE);
    EpisodeAnswer asked =
        request.at(ZonedDateTime.now(clock.withZone(array.site().location().zone())));
    FaultMark.Answer answer = asked.answer();
    FaultEpisode episode =
        episodeAt(array, asked.at())
            .orElseThrow(() -> Refusal.notFound(TEXTS.text("noun.episodeAt"), asked.atAsWritten()));
    FaultClass faultClass =
        switch (answer) {
          case CONFIRMED -> episode.faultClass();
          case DISMISSED -> FaultClass.NORMAL;
          case CORRECTED -> asked.correction().apply(PvArrays.nameplate(array));
        };
    return marks.answer(
        siteKey,
        key,
        new MarkedSpan(
            episode.start().toEpochMilli(), episode.end().toEpochMilli(), faultClass, true),
        answer,
        episode.ongoing() && answer != FaultMark.Answer.CONFIRMED ? episode.faultClass() : null);
  }

  /** A later analysis may have moved its start a little. */
  private Optional<FaultEpisode> episodeAt(Installation array, Instant time) {
    return episodes.overlapping(array, time, time.plus(Duration.ofHours(2))).stream().findFirst();
  }
}
