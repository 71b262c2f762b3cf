package org.sunkeeper.web.crews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.sunkeeper.ejb.crews.CrewDays;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.web.frame.Texts;

/** A person may put an order on any day, and is told if it does not suit the crew. */
@ApplicationScoped
public class DayWarnings {
  @Inject CrewDays days;
  @Inject Texts texts;

  List<String> about(Order order) {
    if (!order.status().isOpen()) {
      return List.of();
    }
    try {
      CrewDays.Day day = days.of(order.crewKey(), order.date());
      String key = day.dayOff() ? "day.off" : day.overbooked() ? "day.overbooked" : "";
      return key.isEmpty()
          ? List.of()
          : List.of(texts.get(key, order.crewName(), texts.date(order.date())));
    } catch (Refusal crewServesOtherSitesNow) {
      return List.of(texts.get("order.crewGone", order.crewName()));
    }
  }
}
