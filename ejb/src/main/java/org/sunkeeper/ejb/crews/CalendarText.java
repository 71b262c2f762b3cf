package org.sunkeeper.ejb.crews;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtEnd;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.Geo;
import net.fortuna.ical4j.model.property.Location;
import net.fortuna.ical4j.model.property.Name;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.XProperty;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.figures.Figures;

/** Writes the scheduled and done orders as whole-day events. */
final class CalendarText {
  private static final Bundle TEXTS = Bundle.beside(CalendarText.class);

  private static final int LONGEST_LINE_OCTETS = 75;

  private CalendarText() {}

  static String of(String crewName, List<Order> orders) {
    Calendar calendar = new Calendar();
    calendar.add(new ProdId("-//Sunkeeper//Crews//EN"));
    calendar.add(ImmutableVersion.VERSION_2_0);
    calendar.add(new Name(oneLine(crewName)));
    calendar.add(new XProperty("X-WR-CALNAME", oneLine(crewName)));
    for (Order order : orders) {
      if (order.status() == OrderStatus.SCHEDULED || order.status() == OrderStatus.DONE) {
        calendar.add(event(order));
      }
    }
    StringWriter text = new StringWriter();
    try {
      // Validation would refuse a calendar without events, which a crew without orders has.
      new CalendarOutputter(false).output(calendar, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString()
        .replace("\r\n ", "")
        .lines()
        .map(CalendarText::folded)
        .collect(Collectors.joining());
  }

  /** The library counts characters, where RFC 5545 counts octets. */
  private static String folded(String line) {
    StringBuilder folded = new StringBuilder();
    int octets = 0;
    for (int character : line.codePoints().toArray()) {
      int size = Character.toString(character).getBytes(UTF_8).length;
      if (octets + size > LONGEST_LINE_OCTETS) {
        folded.append("\r\n ");
        octets = 1;
      }
      folded.appendCodePoint(character);
      octets += size;
    }
    return folded + "\r\n";
  }

  private static VEvent event(Order order) {
    VEvent event = new VEvent(false);
    Instant created = order.history().get(0).time().toInstant();
    event.add(new Uid("order-" + order.id() + "-" + created.getEpochSecond() + "@sunkeeper"));
    event.add(new DtStamp(order.history().get(order.history().size() - 1).time().toInstant()));
    event.add(new Sequence(order.version()));
    event.add(new DtStart<>(order.date()));
    event.add(new DtEnd<>(order.date().plusDays(1)));
    event.add(
        new Summary(
            oneLine(
                TEXTS.text(
                    order.status() == OrderStatus.DONE
                        ? "calendar.done"
                        : order.repair() ? "calendar.repair" : "calendar.clean",
                    order.site().name(),
                    order.installationName()))));
    event.add(new Location(order.place().latitude() + ", " + order.place().longitude()));
    event.add(
        new Geo(
            BigDecimal.valueOf(order.place().latitude()),
            BigDecimal.valueOf(order.place().longitude())));
    event.add(
        new Description(
            oneLine(
                    TEXTS.text(
                        "calendar.description",
                        order.id(),
                        Figures.hours(order.hours()),
                        order.note()))
                .strip()));
    return event;
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
  }
}
