package org.sunkeeper.persistence.plant;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.SensorHabits;
import org.sunkeeper.analytics.plant.Unit;
import org.sunkeeper.analytics.plant.Wiring;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Stamping;

/** A measured quantity, the unit that it is reported in, and the file column that it comes from. */
@Entity
public class Sensor {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  @ManyToOne(optional = false)
  private Site site;

  @ManyToOne private @Nullable Installation installation;
  private String key;

  @Enumerated(EnumType.STRING)
  private Quantity quantity;

  private String unit = "";
  private String fileColumn = "";
  private String deviceColumn = "";
  private String device = "";

  @Enumerated(EnumType.STRING)
  private Stamping stamping = Stamping.INSTANT;

  private double factor = 1;

  @Enumerated(EnumType.STRING)
  private SensorHabits.Sends sends = SensorHabits.Sends.PERIODIC;

  private double wrapsAt;
  private boolean datesAlone;
  private String stringName = "";
  private String inputName = "";
  private boolean revenueMeter;
  private int position;

  protected Sensor() {}

  Sensor(Site site, String key, Quantity quantity) {
    this.site = site;
    this.key = key;
    this.quantity = quantity;
  }

  public void measure(Quantity newQuantity, Unit newUnit, FileColumn column, Stamping newStamping) {
    quantity = newQuantity;
    unit = newUnit.symbol();
    fileColumn = column.title();
    deviceColumn = column.deviceColumn();
    device = column.device();
    stamping = newStamping;
    site.forgetIndex();
  }

  @Internal
  public void take(SensorHabits habits) {
    factor = habits.factor();
    sends = habits.sends();
    wrapsAt = habits.wrapsAt();
  }

  @Internal
  public SensorHabits habits() {
    return new SensorHabits(factor, sends, wrapsAt);
  }

  /** From a value as it was received to the base unit, with its factor. */
  @Internal
  public Unit conversion() {
    Unit own = unit();
    return new Unit(own.symbol(), own.factor() * factor, own.offset());
  }

  /** A file has given its readings with a date and no time. */
  @Internal
  public void noteDatesAlone() {
    datesAlone = true;
  }

  @Internal
  public boolean hasDatesAlone() {
    return datesAlone;
  }

  /** With no installation it is the site's, and every installation can use it. */
  public void place(@Nullable Installation owner, int newPosition) {
    installation = owner;
    position = newPosition;
    site.forgetIndex();
  }

  @Internal
  public void wire(Wiring wiring) {
    stringName = wiring.string();
    inputName = wiring.input();
    revenueMeter = wiring.revenueMeter();
    site.forgetIndex();
  }

  @Internal
  public Wiring wiring() {
    return new Wiring(stringName, inputName, revenueMeter);
  }

  /** Its own installation, or else the first that it is lent to. */
  @Internal
  public Optional<Installation> served() {
    return installation()
        .or(
            () ->
                site.installations().stream()
                    .filter(one -> one.sensors(quantity).contains(this))
                    .findFirst());
  }

  public long id() {
    return id;
  }

  public Site site() {
    return site;
  }

  public String key() {
    return key;
  }

  public Optional<Installation> installation() {
    return Optional.ofNullable(installation);
  }

  public boolean belongsTo(Installation owner) {
    return installation != null && installation.key().equals(owner.key());
  }

  public Quantity quantity() {
    return quantity;
  }

  public Unit unit() {
    return quantity.unit(unit).orElseThrow();
  }

  public String column() {
    return fileColumn;
  }

  public FileColumn fileColumn() {
    return new FileColumn(fileColumn, deviceColumn, device);
  }

  public Stamping stamping() {
    return stamping;
  }

  /** All that decides how its readings are understood. */
  public String meaning() {
    return key
        + ":"
        + quantity
        + ":"
        + unit().symbol()
        + (stamping == Stamping.INSTANT ? "" : ":" + stamping)
        + (habits().equals(SensorHabits.USUAL) ? "" : ":" + factor + ":" + sends + ":" + wrapsAt);
  }

  int position() {
    return position;
  }
}
