package org.sunkeeper.ejb.kinds;

import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.Internal;

/**
 * What an installation would make of some readings that are not stored.
 *
 * @param plottedKey a sensor of the source that most of its energy is taken from
 * @param source that source, in words
 * @param dc whether any of the energy is measured before the inverter
 * @param kwh NaN if no sensor can be believed, as is the next without a counter
 * @param counterKwh by its counter alone
 * @param remarks what is in doubt, each with the mend if there is one
 */
@Internal
public record OutputTrial(
    String plottedKey,
    String source,
    boolean dc,
    double kwh,
    double counterKwh,
    List<Remark> remarks) {
  public record Remark(String sensorKey, String text, Optional<SensorMend> mend) {}
}
