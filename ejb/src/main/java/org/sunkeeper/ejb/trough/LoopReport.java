package org.sunkeeper.ejb.trough;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.trough.Estimator;
import org.sunkeeper.analytics.trough.LoopDay;
import org.sunkeeper.analytics.trough.Profile;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.ejb.plant.Status;

/**
 * A loop on one day, for its page.
 *
 * @param otherLines what else is the matter with it, after its status line
 * @param date null if it has no findings yet
 * @param earlier the nearest day before with flow, if there is one
 * @param history the year around the day, oldest first
 * @param hotSpells the newest of those up to the day, newest first
 * @param field the loops that are built like it, itself included
 * @param flowShare its part of what its flow meter reads
 */
public record LoopReport(
    SiteSummary summary,
    SiteSummary.Line line,
    List<Status> otherLines,
    LoopDesign design,
    Estimator estimator,
    @Nullable LocalDate date,
    @Nullable LocalDate earlier,
    @Nullable LocalDate later,
    List<Profile> profiles,
    List<LoopDay> history,
    List<LoopFindings.Overheating> hotSpells,
    List<Neighbour> field,
    double flowShare,
    boolean hasDni) {

  /**
   * One loop of the field on the day.
   *
   * @param share its heat over the median loop's, or NaN
   */
  public record Neighbour(
      SiteSummary.Line line, @Nullable LoopDay day, double share, boolean odd) {}

  public @Nullable LoopDay day() {
    return history.stream().filter(day -> day.date().equals(date)).findFirst().orElse(null);
  }

  public @Nullable Neighbour oddOne() {
    return field.stream().filter(Neighbour::odd).findFirst().orElse(null);
  }

  public boolean comparable() {
    return field.stream().anyMatch(one -> !Double.isNaN(one.share));
  }

  public boolean fitted() {
    return history.stream().anyMatch(day -> day.fit() != null);
  }

  /** Of the day's samples with flow, the share that lies outside the estimator's range. */
  public double shareOutsideRange() {
    return profiles.stream()
        .filter(Profile::flows)
        .mapToInt(one -> estimator.covers(design.loop(), one) ? 0 : 1)
        .average()
        .orElse(0);
  }
}
