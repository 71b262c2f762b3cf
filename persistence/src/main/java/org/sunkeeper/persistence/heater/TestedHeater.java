package org.sunkeeper.persistence.heater;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;

/** A heater of the catalogue, with its figures in the order of {@link Figure}. */
@Entity
public class TestedHeater {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  private int version;
  private String name;
  private double[] figures;
  private String changedBy;

  protected TestedHeater() {}

  public TestedHeater(String name, double[] figures, String changedBy) {
    this.name = name;
    this.figures = figures;
    this.changedBy = changedBy;
  }

  public void correct(String newName, double[] newFigures, String by) {
    name = newName;
    figures = newFigures;
    changedBy = by;
    version++;
  }

  public long id() {
    return id;
  }

  public int version() {
    return version;
  }

  public String name() {
    return name;
  }

  public double[] figures() {
    return figures;
  }

  public String changedBy() {
    return changedBy;
  }
}
