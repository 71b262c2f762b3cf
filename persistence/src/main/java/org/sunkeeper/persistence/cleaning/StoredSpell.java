package org.sunkeeper.persistence.cleaning;

import jakarta.persistence.Embeddable;
import java.time.LocalDate;
import org.sunkeeper.analytics.cleaning.DrySpell;
import org.sunkeeper.analytics.readings.Days;

@Embeddable
public record StoredSpell(
    LocalDate firstDay, LocalDate lastDay, double ratePerDay, double rateError) {

  static StoredSpell of(DrySpell spell) {
    return new StoredSpell(
        spell.days().first(), spell.days().last(), spell.ratePerDay(), spell.rateError());
  }

  DrySpell spell() {
    return new DrySpell(new Days(firstDay, lastDay), ratePerDay, rateError);
  }
}
