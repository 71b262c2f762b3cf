package org.sunkeeper.ejb.crews;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.crews.OrderAction;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.analytics.plant.Place;
import org.sunkeeper.ejb.plant.SiteHeading;

class CalendarTextTest {
  private static Order order(long id, OrderStatus status, String note) {
    return new Order(
        id,
        3,
        new SiteHeading("roof", "Roof; upper", ZoneOffset.ofHours(13), "NZD", 0.2, false, false),
        new Place(-41.3, 174.8),
        "east",
        "East",
        false,
        2,
        "north",
        "North",
        LocalDate.of(2024, 12, 31),
        LocalDate.of(2024, 12, 31),
        status,
        false,
        false,
        note,
        null,
        null,
        null,
        List.of(
            new Order.Event(
                OffsetDateTime.parse("2024-12-20T09:00:00+13:00"),
                "max",
                OrderAction.ORDERED,
                "")));
  }

  @Test
  void onlyWorkThatACrewIsToDoOrHasDoneIsAnEvent() {
    String text =
        CalendarText.of(
            "North",
            Arrays.stream(OrderStatus.values())
                .map(status -> order(status.ordinal(), status, ""))
                .toList());

    assertThat(text.lines().filter(line -> line.startsWith("SUMMARY")))
        .containsExactly(
            "SUMMARY:Clean Roof\\; upper\\, East", "SUMMARY:Done: Roof\\; upper\\, East");
    assertThat(text)
        .contains("DTSTART;VALUE=DATE:20241231\r\n", "DTEND;VALUE=DATE:20250101\r\n", "SEQUENCE:3");
  }

  @Test
  void usersTextAddsNoLineOfItsOwn() {
    String text =
        CalendarText.of(
            "North\r\nBEGIN:VEVENT",
            List.of(order(1, OrderStatus.SCHEDULED, "Gate\nEND:VEVENT\nBEGIN:VEVENT")));

    assertThat(text.lines().filter("BEGIN:VEVENT"::equals)).hasSize(1);
  }

  @Test
  void aCrewWithoutOrdersHasAnEmptyCalendar() {
    assertThat(CalendarText.of("North", List.of()))
        .startsWith("BEGIN:VCALENDAR")
        .endsWith("END:VCALENDAR\r\n");
  }

  @Test
  void linesAreFoldedAt75OctetsAndNeverWithinACharacter() {
    String note = "太陽ü😀".repeat(30);
    String text = CalendarText.of("North", List.of(order(1, OrderStatus.SCHEDULED, note)));

    assertThat(text.split("\r\n")).allMatch(line -> line.getBytes(UTF_8).length <= 75);
    assertThat(new String(text.getBytes(UTF_8), UTF_8).replace("\r\n ", "")).contains(note);
  }
}
