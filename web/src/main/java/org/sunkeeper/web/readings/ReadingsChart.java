package org.sunkeeper.web.readings;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.quality.Flag;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Steps;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.frame.TimeChart;

/** A sensor's readings over time, with the flagged ones apart. */
public final class ReadingsChart {
  private static final int MOST_POINTS = 2500;

  private ReadingsChart() {}

  /** There must be a reading. The flags are one for each, or none at all. */
  public static String of(
      Series received, List<@Nullable Flag> flags, String unit, ZoneId zone, Texts texts) {
    JsonArrayBuilder good = JSON.createArrayBuilder();
    JsonArrayBuilder flagged = JSON.createArrayBuilder();
    Steps steps = new Steps(received.timesMs());
    int each = received.size() / MOST_POINTS + 1;
    int lastFlagged = -each;
    for (int i = 0; i < received.size(); i++) {
      long x = TimeChart.wallClockMs(received.timesMs()[i], zone);
      Flag flag = flags.isEmpty() ? null : flags.get(i);
      if (flag != null && i - lastFlagged >= each) {
        flagged.add(
            TimeChart.point(x, received.values()[i])
                .add("flag", texts.get("flag." + flag))
                .add("value", received.values()[i]));
        lastFlagged = i;
      }
      if (i % each == 0 && (flag == null || flag.isUsable())) {
        good.add(TimeChart.point(x, received.values()[i]));
      }
      if (i % each == 0 && i + 1 < received.size() && !steps.continues(i)) {
        good.add(TimeChart.point(x + 1, Double.NaN));
      }
    }
    Days days =
        new Days(
            LocalDate.ofInstant(Instant.ofEpochMilli(received.timesMs()[0]), zone),
            LocalDate.ofInstant(
                Instant.ofEpochMilli(received.timesMs()[received.size() - 1]), zone));
    return new TimeChart()
        .with(texts.get("sensors.reading"), good)
        .with("", flagged)
        .toJson(days, JSON.createObjectBuilder().add("unit", texts.unit(unit)));
  }
}
