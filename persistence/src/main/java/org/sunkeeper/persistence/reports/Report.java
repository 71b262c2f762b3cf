package org.sunkeeper.persistence.reports;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;

/** A report as it was written. It is for those who have all of its sites. */
@Entity
public class Report {
  /** Its energy, what that is worth, its lost energy and money, and its cleanings. */
  public static final int SUMS_PER_SITE = 5;

  /** A new model moves every figure a little, and that is no reason to write a report again. */
  private static final double SAME_WITHIN = 0.01;

  private static final double LEAST_CHANGE = 0.005;

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @Enumerated(EnumType.STRING)
  private Period period;

  private LocalDate firstDay;
  private LocalDate lastDay;
  private long[] siteIds;
  private String title;
  private Instant writtenAt;
  private @Nullable String askedBy;
  private double[] sums = {};
  private boolean outdated;

  public enum Period {
    WEEK,
    MONTH,
    ON_DEMAND,
    /** One site's month, for its owner. The others are about cleaning. */
    SITE_MONTH
  }

  protected Report() {}

  public Report(
      Period period,
      Days days,
      Set<Long> siteIds,
      String title,
      @Nullable String askedBy,
      Instant now) {
    this.period = period;
    firstDay = days.first();
    lastDay = days.last();
    this.siteIds = siteIds.stream().mapToLong(Long::longValue).sorted().toArray();
    this.title = title;
    this.askedBy = askedBy;
    writtenAt = now.truncatedTo(ChronoUnit.SECONDS);
  }

  public long id() {
    return id;
  }

  public Period period() {
    return period;
  }

  public Days days() {
    return new Days(firstDay, lastDay);
  }

  public Set<Long> siteIds() {
    return Arrays.stream(siteIds).boxed().collect(Collectors.toSet());
  }

  public String title() {
    return title;
  }

  public Instant writtenAt() {
    return writtenAt;
  }

  /** Empty for a scheduled one. */
  public Optional<String> askedBy() {
    return Optional.ofNullable(askedBy);
  }

  /** Whether its findings have changed since it was written. */
  public boolean outdated() {
    return outdated;
  }

  /** A scheduled one stays that, so that the schedule does not write it once more. */
  void restsOn(double[] newSums, Report written) {
    sums = newSums;
    outdated = false;
    title = written.title;
    writtenAt = written.writtenAt;
    askedBy = askedBy == null ? null : written.askedBy;
  }

  /** Of one that an earlier release has written, nothing is known, so any change counts. */
  boolean differs(long siteId, double[] now) {
    int first = SUMS_PER_SITE * Arrays.binarySearch(siteIds, siteId);
    return sums.length == 0
        || IntStream.range(0, SUMS_PER_SITE)
            .anyMatch(
                at ->
                    Math.abs(now[at] - sums[first + at])
                        > LEAST_CHANGE + SAME_WITHIN * Math.abs(sums[first + at]));
  }
}
