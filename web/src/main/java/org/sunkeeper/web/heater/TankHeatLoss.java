package org.sunkeeper.web.heater;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.stream.JsonGenerator;
import jakarta.ws.rs.core.Response;
import org.sunkeeper.analytics.heater.HeaterDay;
import org.sunkeeper.analytics.heater.Measured;
import org.sunkeeper.ejb.heater.HeaterFindings;
import org.sunkeeper.ejb.heater.WaterHeaterKind;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.plant.HeatLossAnswer;

/** A heater's usable nights. */
@ApplicationScoped
public class TankHeatLoss implements HeatLossAnswer {
  @Inject HeaterFindings heaters;

  @Override
  public String type() {
    return WaterHeaterKind.TYPE;
  }

  @Override
  public Response heatLoss(String site, String installation, TimeSpan.Bounds bounds) {
    return Answers.list(
        heaters.days(site, installation, bounds).stream()
            .filter(day -> day.night() != null && day.night().usable()),
        TankHeatLoss::write);
  }

  private static void write(JsonGenerator out, HeaterDay day) {
    Measured night = requireNonNull(day.night());
    out.write("date", day.date().toString());
    out.write("coefficientWPerM3K", Answers.number(night.value()));
    out.write("errorWPerM3K", Answers.number(night.error()));
    out.write("quietHours", Answers.number(night.hours()));
  }
}
