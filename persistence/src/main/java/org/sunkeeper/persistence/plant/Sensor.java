package org.sunkeeper.persistence.plant;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Unit;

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
  private int position;

  protected Sensor() {}

  Sensor(Site site, String key, Quantity quantity) {
    this.site = site;
    this.key = key;
    this.quantity = quantity;
  }

  public void measure(Quantity newQuantity, Unit newUnit, String column) {
    quantity = newQuantity;
    unit = newUnit.symbol();
    fileColumn = column;
  }

  /** With no installation it is the site's, and every installation can use it. */
  public void place(@Nullable Installation owner, int newPosition) {
    installation = owner;
    position = newPosition;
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

  int position() {
    return position;
  }

  /** Turns values as received into base units, or into NaN where no working sensor reports them. */
  public DoubleUnaryOperator toUsable() {
    Unit reported = unit();
    return value ->
        quantity.isPossible(reported.toBase(value)) ? reported.toBase(value) : Double.NaN;
  }
}
