package org.sunkeeper.persistence.plant;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;

/** A place with installations, and the price of the energy that they make. */
@Entity
public class Site {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private String key;
  private String name = "";
  private double latitude;
  private double longitude;
  private String zone = "UTC";
  private String currency = "";
  private double pricePerKwh;

  @Column(updatable = false)
  private @Nullable Double presentPrice;

  private boolean simulated;
  private boolean archived;
  private int silentAfterHours = 48;
  private @Nullable Double alarmFloor;
  private String dateOrder = "";
  private String decimalMark = "";

  @OneToMany(mappedBy = "site", cascade = CascadeType.ALL, orphanRemoval = true)
  @OrderBy("position, id")
  private List<Installation> installations = new ArrayList<>();

  @OneToMany(mappedBy = "site", cascade = CascadeType.ALL, orphanRemoval = true)
  @OrderBy("position, id")
  private List<Sensor> sensors = new ArrayList<>();

  protected Site() {}

  public Site(String key) {
    this.key = key;
  }

  public void describe(String newName, Location location, String newCurrency, double price) {
    name = newName;
    latitude = location.latitude();
    longitude = location.longitude();
    zone = location.zone().getId();
    currency = newCurrency;
    pricePerKwh = price;
  }

  public void archive(boolean wanted) {
    archived = wanted;
  }

  /** What its files use where they do not show it themselves. Either may be empty. */
  public void rememberOfFiles(String newDateOrder, String newDecimalMark) {
    dateOrder = newDateOrder;
    decimalMark = newDecimalMark;
  }

  /** How long its logger may send nothing before that is an alarm. */
  public Duration silentAfter() {
    return Duration.ofHours(silentAfterHours);
  }

  public void beSilentAfter(int hours) {
    silentAfterHours = hours;
  }

  /** The smallest loss that raises an alarm, in its currency. Empty for the default. */
  @Internal
  public OptionalDouble alarmFloor() {
    return alarmFloor == null ? OptionalDouble.empty() : OptionalDouble.of(alarmFloor);
  }

  @Internal
  public void alarmFrom(OptionalDouble money) {
    alarmFloor = money.isPresent() ? money.getAsDouble() : null;
  }

  public boolean archived() {
    return archived;
  }

  public String dateOrder() {
    return dateOrder;
  }

  public String decimalMark() {
    return decimalMark;
  }

  public void markSimulated() {
    simulated = true;
  }

  public long id() {
    return id;
  }

  public String key() {
    return key;
  }

  public String name() {
    return name;
  }

  public Location location() {
    return new Location(latitude, longitude, ZoneId.of(zone));
  }

  public String currency() {
    return currency;
  }

  /** It holds wherever no tariff does. */
  public double pricePerKwh() {
    return pricePerKwh;
  }

  /** What a day's energy is worth now, by its tariffs. */
  @Internal
  public double presentPricePerKwh() {
    return presentPrice == null ? pricePerKwh : presentPrice;
  }

  @Internal
  public boolean hasTariffs() {
    return presentPrice != null;
  }

  /** NaN for a site without tariffs. Returns whether that is a change. */
  @Internal
  public boolean notePresentPrice(double price) {
    Double before = presentPrice;
    presentPrice = Double.isNaN(price) ? null : price;
    return !Objects.equals(before, presentPrice);
  }

  public boolean simulated() {
    return simulated;
  }

  public List<Installation> installations() {
    return installations.stream().sorted(Comparator.comparing(Installation::position)).toList();
  }

  public List<Sensor> sensors() {
    return sensors.stream().sorted(Comparator.comparing(Sensor::position)).toList();
  }

  public Optional<Installation> installation(String installationKey) {
    return installations.stream().filter(one -> one.key().equals(installationKey)).findFirst();
  }

  public Optional<Sensor> sensor(String sensorKey) {
    return sensors.stream().filter(one -> one.key().equals(sensorKey)).findFirst();
  }

  public Installation addInstallation(String installationKey, String type) {
    Installation installation = new Installation(this, installationKey, type);
    installations.add(installation);
    return installation;
  }

  public Sensor addSensor(String sensorKey, Quantity quantity) {
    Sensor sensor = new Sensor(this, sensorKey, quantity);
    sensors.add(sensor);
    return sensor;
  }

  public void remove(Sensor sensor) {
    sensors.remove(sensor);
  }

  public void remove(Installation installation) {
    installations.remove(installation);
  }
}
