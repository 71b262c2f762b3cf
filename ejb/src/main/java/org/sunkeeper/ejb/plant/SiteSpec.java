package org.sunkeeper.ejb.plant;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SensorHabits;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.analytics.plant.Wiring;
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
    Company company,
    List<InstallationSpec> installations,
    List<SensorSpec> sensors,
    List<Fields.Unread> ignored) {

  /** Whom it is grouped with. Each stays as it is where it is empty. */
  public record Company(
      Optional<String> customer, Optional<String> region, Optional<Boolean> sharesLight) {}

  /**
   * Its kind has checked the specification, and alone can read it.
   *
   * @param changedOn from when the specification holds, unless it is a correction
   * @param earlier they stay as they are where this is empty
   */
  public record InstallationSpec(
      String key,
      String name,
      String type,
      String specification,
      Optional<LocalDate> changedOn,
      Optional<List<Equipment.Earlier>> earlier) {}

  /** Without an installation it is the site's. */
  public record SensorSpec(
      String key,
      Optional<String> installation,
      Quantity quantity,
      Unit unit,
      FileColumn column,
      Stamping stamping,
      SensorHabits habits,
      Wiring wiring) {}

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
        new Company(
            Optional.of(site.customer()),
            Optional.of(site.region()),
            Optional.of(site.sharesLight())),
        site.installations().stream()
            .map(
                one ->
                    new InstallationSpec(
                        one.key(),
                        one.name(),
                        one.type(),
                        one.specification(),
                        Optional.empty(),
                        Optional.of(Equipment.earlier(one))))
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
                        one.habits(),
                        one.wiring()))
            .toList(),
        List.of());
  }
}
