package org.sunkeeper.persistence.plant;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Transient;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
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
  private String customer = "";
  private String region = "";
  private boolean sharesLight = true;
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

  @Transient private @Nullable Parts<Installation> installationIndex;
  @Transient private @Nullable Parts<Sensor> sensorIndex;
  @Transient private @Nullable Map<List<Object>, List<Sensor>> sensorsByOwner;

  /** A wide site has thousands, which are looked up for each of its hundreds of arrays. */
  private record Parts<T>(List<T> inOrder, Map<String, T> byKey) {
    static <T> Parts<T> of(List<T> all, ToIntFunction<T> position, Function<T, String> key) {
      return new Parts<>(
          all.stream().sorted(Comparator.comparingInt(position)).toList(),
          all.stream().collect(Collectors.toMap(key, one -> one, (one, again) -> one)));
    }
  }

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

  /** What the Portfolio can group it by. Either may be empty. */
  @Internal
  public void group(String newCustomer, String newRegion) {
    customer = newCustomer;
    region = newRegion;
  }

  @Internal
  public String customer() {
    return customer;
  }

  @Internal
  public String region() {
    return region;
  }

  /** Whether its arrays and those of nearby sites are witnesses of each other's light. */
  @Internal
  public boolean sharesLight() {
    return sharesLight;
  }

  @Internal
  public void shareLight(boolean wanted) {
    sharesLight = wanted;
  }

  public List<Installation> installations() {
    return installationIndex().inOrder;
  }

  public List<Sensor> sensors() {
    return sensorIndex().inOrder;
  }

  public Optional<Installation> installation(String installationKey) {
    return Optional.ofNullable(installationIndex().byKey.get(installationKey));
  }

  public Optional<Sensor> sensor(String sensorKey) {
    return Optional.ofNullable(sensorIndex().byKey.get(sensorKey));
  }

  @Internal
  public List<Sensor> revenueMeters() {
    return sensors().stream().filter(one -> one.wiring().revenueMeter()).toList();
  }

  /** Of the installation with a key, or of the site for an empty one. Without the revenue meter. */
  List<Sensor> sensorsOf(String owner, Quantity quantity) {
    if (sensorsByOwner == null) {
      sensorsByOwner =
          sensors().stream()
              .filter(one -> !one.wiring().revenueMeter())
              .collect(
                  Collectors.groupingBy(
                      one ->
                          List.of(
                              one.installation().map(Installation::key).orElse(""), one.quantity()),
                      Collectors.toUnmodifiableList()));
    }
    return sensorsByOwner.getOrDefault(List.of(owner, quantity), List.of());
  }

  private Parts<Installation> installationIndex() {
    if (installationIndex == null) {
      installationIndex = Parts.of(installations, Installation::position, Installation::key);
    }
    return installationIndex;
  }

  private Parts<Sensor> sensorIndex() {
    if (sensorIndex == null) {
      sensorIndex = Parts.of(sensors, Sensor::position, Sensor::key);
    }
    return sensorIndex;
  }

  void forgetIndex() {
    installationIndex = null;
    sensorIndex = null;
    sensorsByOwner = null;
  }

  public Installation addInstallation(String installationKey, String type) {
    Installation installation = new Installation(this, installationKey, type);
    installations.add(installation);
    forgetIndex();
    return installation;
  }

  public Sensor addSensor(String sensorKey, Quantity quantity) {
    Sensor sensor = new Sensor(this, sensorKey, quantity);
    sensors.add(sensor);
    forgetIndex();
    return sensor;
  }

  public void remove(Sensor sensor) {
    sensors.remove(sensor);
    forgetIndex();
  }

  public void remove(Installation installation) {
    installations.remove(installation);
    forgetIndex();
  }
}
