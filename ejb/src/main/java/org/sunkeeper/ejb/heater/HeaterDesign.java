package org.sunkeeper.ejb.heater;

import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.ejb.input.Fields;

/** A heater that is to be estimated, with its figures in the order of {@link Figure#ROOF}. */
public record HeaterDesign(double[] figures) {

  public static HeaterDesign read(Fields fields) {
    return new HeaterDesign(HeaterFigures.read(fields, Figure.ROOF));
  }
}
