package org.sunkeeper.persistence.heater;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.heater.LossTrend;
import org.sunkeeper.persistence.plant.Installation;

/** Where a heater's coefficient stood at its newest analysis. */
@Entity
public class TankTrend {
  @SuppressWarnings("unused") // Queries read it.
  @Id
  private long installationId;

  private double latest;
  private double error;
  private double usual;
  private @Nullable LocalDate risenSince;
  private LocalDate newest;
  private int nights;
  private double difference;

  protected TankTrend() {}

  TankTrend(Installation heater, LossTrend trend) {
    installationId = heater.id();
    latest = trend.now();
    error = trend.error();
    usual = trend.usual();
    risenSince = trend.risenSince();
    newest = trend.newest();
    nights = trend.nights();
    difference = trend.differenceK();
  }

  LossTrend trend() {
    return new LossTrend(latest, error, usual, risenSince, newest, nights, difference);
  }
}
