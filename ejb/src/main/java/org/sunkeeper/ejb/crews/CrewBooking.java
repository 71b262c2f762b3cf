package org.sunkeeper.ejb.crews;

import java.time.LocalDate;
import java.util.function.Supplier;
import org.sunkeeper.ejb.input.Fields;

/**
 * The crew and the day for the work that an alarm asks for.
 *
 * @param repairHours read only for a repair, since a cleaning takes its installation's own time
 */
public record CrewBooking(String crew, LocalDate date, Supplier<Double> repairHours) {
  private static final double USUAL_HOURS = 2;

  public static CrewBooking read(Fields fields) {
    return new CrewBooking(
        fields.key("crew"),
        fields.date("date"),
        () -> fields.optionalNumber("hours", 0.1, 24).orElse(USUAL_HOURS));
  }
}
