package org.sunkeeper.ejb.faults;

import java.time.ZonedDateTime;
import java.util.function.Function;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.TimeSpan;

/**
 * A span whose class a person states.
 *
 * @param faultClass read for the array, whose size limits how much of it can be out
 */
public record NewMark(TimeSpan span, Function<PvArray, FaultClass> faultClass) {
  private static final Bundle TEXTS = Bundle.beside(NewMark.class);

  public static NewMark read(Fields fields, ZonedDateTime now) {
    return new NewMark(fields.span(now.getZone()), array -> faultClass(fields, array));
  }

  private static FaultClass faultClass(Fields fields, PvArray array) {
    if (fields.has("stringsOut") && fields.number("stringsOut") != 0) {
      if (fields.has("modulesOut") && fields.number("modulesOut") != 0) {
        throw fields.refuse("stringsOut", TEXTS.text("mark.bothCounts"));
      }
      return FaultClass.stringsOut(fields.wholeNumber("stringsOut", 0, array.strings() - 1));
    }
    return fields.has("stringsOut") && !fields.has("modulesOut")
        ? FaultClass.NORMAL
        : FaultClass.modulesOut(fields.wholeNumber("modulesOut", 0, array.modules() - 1));
  }
}
