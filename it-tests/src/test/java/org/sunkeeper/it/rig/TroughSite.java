package org.sunkeeper.it.rig;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.trough.Calibration;
import org.sunkeeper.analytics.trough.FieldSimulator;
import org.sunkeeper.analytics.trough.Logged;
import org.sunkeeper.analytics.trough.LoopModel;
import org.sunkeeper.analytics.trough.SimulatedOperation;

/** Sites with trough loops, made and filled through the routes. */
public final class TroughSite {
  public static final LocalDate FIRST_DAY = LocalDate.of(2024, 5, 1);

  private static final String HEADING =
      """
      "name": "Trough field", "latitude": 37.09, "longitude": -2.36, "zone": "Europe/Madrid", "currency": "EUR", "pricePerKwh": 0.08
      """;

  private TroughSite() {}

  /** ACUREX loops "loop1", "loop2" and so on, each with an outlet and a flow of its own. */
  public static String field(int loops) {
    IntFunction<String> loop =
        number ->
            """
            {"key": "loop#", "name": "Loop #", "type": "TROUGH_LOOP", "preset": "ACUREX", "cleaningCost": 10}\
            """
                .replace("#", "" + number);
    IntFunction<String> sensors =
        number ->
            """
            {"key": "out#", "installation": "loop#", "quantity": "OUTLET_TEMPERATURE", "unit": "C"},
            {"key": "flow#", "installation": "loop#", "quantity": "VOLUME_FLOW", "unit": "l/s"}\
            """
                .replace("#", "" + number);
    return """
    {%s, "installations": [%s],
     "sensors": [%s,
       {"key": "inlet", "quantity": "INLET_TEMPERATURE", "unit": "C"},
       {"key": "dni", "quantity": "DNI", "unit": "W/m2"},
       {"key": "air", "quantity": "AIR_TEMPERATURE", "unit": "C"}]}
    """
        .formatted(HEADING, each(loops, loop), each(loops, sensors));
  }

  /** One loop "loop", with these fields and the columns of the EuroTrough's files. */
  public static String collector(String fields) {
    return """
    {%s, "installations": [{"key": "loop", "type": "TROUGH_LOOP", %s}],
     "sensors": [
       {"key": "t_in_c", "installation": "loop", "quantity": "INLET_TEMPERATURE", "unit": "C"},
       {"key": "t_out_c", "installation": "loop", "quantity": "OUTLET_TEMPERATURE", "unit": "C"},
       {"key": "mass_flow_kg_s", "installation": "loop", "quantity": "MASS_FLOW", "unit": "kg/s"},
       {"key": "focused", "installation": "loop", "quantity": "FOCUS", "unit": "1"},
       {"key": "dni_w_m2", "quantity": "DNI", "unit": "W/m2"},
       {"key": "t_amb_c", "quantity": "AIR_TEMPERATURE", "unit": "C"},
       {"key": "wind_m_s", "quantity": "WIND_SPEED", "unit": "m/s"}]}
    """
        .formatted(HEADING, fields);
  }

  public static TestSite register(Api api, String key, String document) {
    api.put("sites/" + key, document).object();
    return new TestSite(api, key);
  }

  /** A simulated day under the controller, counted from the first. */
  public static SimulatedOperation day(int day, List<Calibration> loops) {
    return SimulatedOperation.of(
        Logged.ALMERIA, FIRST_DAY.plusDays(day), loops, LoopModel::fine, day % 3 == 1, day);
  }

  /** The column "total" has the whole field's flow. */
  public static String csv(List<SimulatedOperation> days) {
    int loops = days.get(0).segmentsC().length;
    StringBuilder text = new StringBuilder("time,inlet,dni,air,total,");
    text.append(each(loops, number -> "out" + number + ",flow" + number)).append('\n');
    for (SimulatedOperation day : days) {
      for (int i = 0; i < day.moments().size(); i++) {
        FieldSimulator.Moment at = day.moments().get(i);
        text.append(Instant.ofEpochMilli(at.timeMs()));
        text.append(
            String.format(
                Locale.ROOT,
                ",%.1f,%.0f,%.1f,%.3f",
                at.inletC(),
                at.dniWM2(),
                at.airC(),
                loops * at.flowLS()));
        for (double[][] loop : day.segmentsC()) {
          text.append(String.format(Locale.ROOT, ",%.1f,%.3f", loop[i][15], at.flowLS()));
        }
        text.append('\n');
      }
    }
    return text.toString();
  }

  private static String each(int loops, IntFunction<String> text) {
    return IntStream.rangeClosed(1, loops).mapToObj(text).collect(Collectors.joining(","));
  }
}
