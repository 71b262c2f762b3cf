package org.sunkeeper.ejb.corrections;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.intake.ImportChanges;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.readings.CorrectedDays;
import org.sunkeeper.persistence.readings.Exclusions;
import org.sunkeeper.persistence.readings.ReadingEdits;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.readings.Spans;
import org.sunkeeper.persistence.readings.ZoneShift;

/** What a change of a site's zone does to its stored readings. */
@ApplicationScoped
@Transactional
public class ZoneChanges {
  private static final Bundle TEXTS = Bundle.beside(ZoneChanges.class);

  @Inject Readings readings;
  @Inject ReadingEdits edits;
  @Inject ImportChanges changes;
  @Inject Exclusions exclusions;
  @Inject CorrectedDays corrected;

  /** In words, by an example. Empty if the two zones agree on every day that has readings. */
  public Optional<String> effect(Site site, ZoneId from, ZoneId to) {
    if (from.equals(to)) {
      return Optional.empty();
    }
    ZoneShift shift = new ZoneShift(from, to);
    return site.sensors().stream()
        .flatMap(sensor -> readings.days(sensor, Days.ALL.first(), Days.ALL.last()).stream())
        .map(day -> day.atTime(LocalTime.NOON).atZone(from).toInstant())
        .filter(shift::moves)
        .max(Comparator.naturalOrder())
        .map(
            noon ->
                TEXTS.text(
                    "zone.effect", from, to, Figures.time(noon, from), Figures.time(noon, to)));
  }

  /**
   * Shifts the readings from a former zone to the site's, with their exclusions and what an undo
   * needs. The caller holds the site's readings lock. Returns the keys of the sensors.
   */
  public List<String> shift(Site site, ZoneId from, Set<String> except) {
    for (String key : except) {
      if (site.sensor(key).isEmpty()) {
        throw Refusal.invalidField("except", TEXTS.text("zone.noSuchSensor", Refusal.quote(key)));
      }
    }
    ZoneShift shift = new ZoneShift(from, site.location().zone());
    List<Sensor> shifted =
        site.sensors().stream().filter(sensor -> !except.contains(sensor.key())).toList();
    shifted.forEach(sensor -> shift(sensor, shift));
    return shifted.stream().map(Sensor::key).toList();
  }

  private void shift(Sensor sensor, ZoneShift shift) {
    try {
      edits.shift(sensor, shift);
      changes.follow(sensor, Spans.Span.ALL, shift::apply);
    } catch (ZoneShift.NoPlace lost) {
      throw Refusal.because(
          Refusal.Reason.CONFLICT,
          TEXTS.text(
              lost.skipped() ? "zone.skipped" : "zone.doubled",
              sensor.key(),
              Figures.time(lost.time().toInstant(ZoneOffset.UTC), ZoneOffset.UTC),
              shift.from(),
              shift.to()));
    }
    exclusions.list(sensor).forEach(exclusion -> exclusion.shift(shift));
    corrected.mark(sensor, Spans.Span.ALL);
  }
}
