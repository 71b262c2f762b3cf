package org.sunkeeper.ejb.ledger;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sunkeeper.analytics.ledger.Tariff;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Refusal;

/** A site's dated tariffs as a person gives them, in any order. */
public record TariffList(List<Tariff> tariffs) {
  private static final Bundle TEXTS = Bundle.beside(TariffList.class);
  private static final int MOST_SPANS = 24;
  static final double HIGHEST_PRICE = 1_000_000;

  public static TariffList read(Fields fields, ZonedDateTime now) {
    if (!fields.has("tariffs")) {
      throw Refusal.invalid(TEXTS.text("tariff.noList"));
    }
    Map<Instant, Tariff> tariffs = new TreeMap<>();
    for (Fields one : fields.objects("tariffs")) {
      Instant from = one.instant("from", now.getZone());
      if (tariffs.put(from, new Tariff(from, price(one), hours(one))) != null) {
        throw one.refuse("from", TEXTS.text("tariff.twice"));
      }
    }
    return new TariffList(List.copyOf(tariffs.values()));
  }

  private static List<Tariff.Hours> hours(Fields tariff) {
    List<Fields> spans = tariff.objects("hours");
    if (spans.size() > MOST_SPANS) {
      throw tariff.refuse("hours", TEXTS.text("tariff.tooManySpans", MOST_SPANS));
    }
    List<Tariff.Hours> all = new ArrayList<>();
    for (Fields span : spans) {
      Tariff.Hours hours = new Tariff.Hours(time(span, "from"), time(span, "to"), price(span));
      if (hours.from().equals(hours.to())) {
        throw span.refuse("to", TEXTS.text("tariff.emptySpan"));
      }
      if (all.stream()
          .anyMatch(other -> other.contain(hours.from()) || hours.contain(other.from()))) {
        throw span.refuse("from", TEXTS.text("tariff.overlaps"));
      }
      all.add(hours);
    }
    return all;
  }

  private static double price(Fields fields) {
    return fields.number("pricePerKwh", 0, HIGHEST_PRICE);
  }

  private static LocalTime time(Fields fields, String name) {
    String text = fields.text(name).replace("24:00", "00:00");
    if (!text.matches("([01]\\d|2[0-3]):(00|15|30|45)")) {
      throw fields.refuse(name, TEXTS.text("tariff.time"));
    }
    return LocalTime.parse(text);
  }
}
