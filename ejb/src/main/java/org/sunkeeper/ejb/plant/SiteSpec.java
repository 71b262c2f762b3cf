package org.sunkeeper.ejb.plant;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SensorHabits;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Stamping;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/**
 * A site as it is to be registered, with every field checked.
 *
 * @param silentAfterHours this and the next four stay as they are where they are empty
 * @param alarmFloor in its currency; no amount stands for the default
 * @param dateOrder of its files; an empty text has it detected, as for the decimal mark
 * @param ignored what its document held besides
 */
public record SiteSpec(
    String name,
    Location location,
    String currency,
    double pricePerKwh,
    Optional<Integer> silentAfterHours,
    Optional<OptionalDouble> alarmFloor,
    Optional<Boolean> archived,
    Optional<String> dateOrder,
    Optional<String> decimalMark,
    List<InstallationSpec> installations,
    List<SensorSpec> sensors,
    List<Fields.Unread> ignored) {

  /** Its kind has checked the specification, and alone can read it. */
  public record InstallationSpec(String key, String name, String type, String specification) {}

  /** Without an installation it is the site's. */
  public record SensorSpec(
      String key,
      Optional<String> installation,
      Quantity quantity,
      Unit unit,
      FileColumn column,
      Stamping stamping,
      SensorHabits habits) {}

  static SiteSpec of(Site site) {
    return new SiteSpec(
        site.name(),
        site.location(),
        site.currency(),
        site.pricePerKwh(),
        Optional.of((int) site.silentAfter().toHours()),
        Optional.of(site.alarmFloor()),
        Optional.of(site.archived()),
        Optional.of(site.dateOrder()),
        Optional.of(site.decimalMark()),
        site.installations().stream()
            .map(
                one -> new InstallationSpec(one.key(), one.name(), one.type(), one.specification()))
            .toList(),
        site.sensors().stream()
            .map(
                one ->
                    new SensorSpec(
                        one.key(),
                        one.installation().map(Installation::key),
                        one.quantity(),
                        one.unit(),
                        one.fileColumn(),
                        one.stamping(),
                        one.habits()))
            .toList(),
        List.of());
  }
}
