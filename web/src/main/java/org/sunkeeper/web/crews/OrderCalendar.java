package org.sunkeeper.web.crews;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.primefaces.model.DefaultScheduleEvent;
import org.primefaces.model.LazyScheduleModel;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.cleaning.Words;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.crews.Orders;
import org.sunkeeper.web.frame.Texts;

/** The orders on a calendar. Each remembers the version that was drawn, for when it is dragged. */
final class OrderCalendar extends LazyScheduleModel {
  private static final long serialVersionUID = 1L;

  private final Orders orders;
  private final Texts texts;
  private final boolean editable;

  record Drawn(long id, int version, LocalDate date) implements Serializable {}

  OrderCalendar(Orders orders, Texts texts, boolean editable) {
    this.orders = orders;
    this.texts = texts;
    this.editable = editable;
  }

  @Override
  public void loadEvents(LocalDateTime start, LocalDateTime end) {
    for (Order order : orders.between(new Days(start.toLocalDate(), end.toLocalDate()))) {
      if (order.status() != OrderStatus.CANCELLED) {
        addEvent(
            DefaultScheduleEvent.<Drawn>builder()
                .id("order-" + order.id())
                .title(
                    (order.repair() ? texts.get("order.repair") : "")
                        + order.site().name()
                        + ", "
                        + order.installationName())
                .dynamicProperty(
                    "detail",
                    order.crewName()
                        + " · "
                        + Words.of("order." + order.state())
                        + (order.pinned() && order.status().isOpen()
                            ? texts.get("order.pinnedNote")
                            : ""))
                .startDate(order.date().atStartOfDay())
                .endDate(order.date().plusDays(1).atStartOfDay())
                .allDay(true)
                .url("/order?id=" + order.id())
                .styleClass(order.state())
                .draggable(editable && order.status().isOpen())
                .resizable(false)
                .data(new Drawn(order.id(), order.version(), order.date()))
                .build());
      }
    }
  }
}
