package org.sunkeeper.persistence.cleaning;

import jakarta.persistence.Embeddable;
import java.time.LocalDate;
import org.sunkeeper.analytics.cleaning.DrySpell;
import org.sunkeeper.analytics.readings.Days;

@Embeddable
public record StoredSoilingInterval(
    LocalDate firstDay, LocalDate lastDay, double ratePerDay, double rateError) {

  static StoredSoilingInterval of(DrySpell interval) {
    return new StoredSoilingInterval(
        interval.days().first(),
        interval.days().last(),
        interval.ratePerDay(),
        interval.rateError());
  }

  DrySpell interval() {
    return new DrySpell(new Days(firstDay, lastDay), ratePerDay, rateError);
  }
}
