package org.sunkeeper.ejb.intake;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Optional;
import org.sunkeeper.analytics.readings.Arrivals;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.persistence.intake.ImportChanges;
import org.sunkeeper.persistence.plant.Sensor;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.readings.FreshReadings;
import org.sunkeeper.persistence.readings.Horizon;
import org.sunkeeper.persistence.readings.Readings;
import org.sunkeeper.persistence.readings.Tally;
import org.sunkeeper.persistence.schema.Locks;

/** Stores readings as a logger sends them. A bad entry costs only that entry. */
@ApplicationScoped
public class LiveWriter {
  private static final Bundle TEXTS = Bundle.beside(LiveWriter.class);

  @Inject Readings readings;
  @Inject FreshReadings fresh;
  @Inject Sites sites;
  @Inject Locks locks;
  @Inject ImportChanges changes;
  @Inject Horizon horizon;

  @Transactional
  public Counts store(long siteId, LivePost post, boolean replace) {
    locks.readingsOf(siteId);
    Tally tally = new Tally();
    post.read(sites.get(siteId), horizon.latest(), tally.problems())
        .forEach(
            (sensor, values) ->
                readings.append(
                    sensor,
                    values,
                    replace,
                    tally.of(sensor),
                    change -> changes.addLive(sensor, change)));
    return tally.counts();
  }

  /**
   * The quick way for the usual post. Empty, with nothing stored, if any reading needs a closer
   * look.
   */
  Optional<Counts> storeIfFresh(Site site, LivePost post) {
    Tally tally = new Tally();
    Map<Sensor, Arrivals> bySensor = post.read(site, horizon.latest(), tally.problems());
    if (!bySensor.isEmpty() && !fresh.store(site, bySensor)) {
      return Optional.empty();
    }
    Counts refused = tally.counts();
    return Optional.of(
        new Counts(post.size() - refused.rejected(), 0, 0, refused.rejected(), refused.problems()));
  }

  static Site unarchived(Site site) {
    if (site.archived()) {
      throw Refusal.because(Refusal.Reason.CONFLICT, TEXTS.text("site.archived"));
    }
    return site;
  }
}
