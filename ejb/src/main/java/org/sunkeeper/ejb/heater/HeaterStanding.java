package org.sunkeeper.ejb.heater;

import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.heater.Estimate;
import org.sunkeeper.analytics.heater.LossTrend;
import org.sunkeeper.analytics.heater.Measured;
import org.sunkeeper.analytics.models.Basis;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.plant.Status;

/**
 * An installed heater in short.
 *
 * @param trend null until it has a usable night
 * @param collection the median of its newest days without draws, or null if it has none
 * @param excessKwhPerYear null while its loss is not measured
 */
public record HeaterStanding(
    SiteHeading site,
    String key,
    String name,
    Status status,
    Estimate estimate,
    Basis basis,
    @Nullable LossTrend trend,
    @Nullable Measured collection,
    @Nullable Double excessKwhPerYear) {

  public @Nullable Double excessMoneyPerYear() {
    return excessKwhPerYear == null ? null : excessKwhPerYear * site.pricePerKwh();
  }
}
