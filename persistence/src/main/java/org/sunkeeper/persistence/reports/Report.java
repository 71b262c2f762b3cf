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
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Days;

/** A report as it was written. It is for those who have all of its sites. */
@Entity
public class Report {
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
}
