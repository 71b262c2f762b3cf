package org.sunkeeper.web.heater;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.heater.Estimate;
import org.sunkeeper.analytics.heater.Figure;
import org.sunkeeper.analytics.heater.Measured;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.web.frame.Texts;

/** A heater's figures as its pages write them. */
@Named
@ApplicationScoped
public class HeaterWords {
  /** The fields that a heater's form sends as numbers. */
  public static final Set<String> NUMBERS =
      Stream.concat(Arrays.stream(Figure.values()).map(Figure::field), Stream.of("version"))
          .collect(Collectors.toUnmodifiableSet());

  @Inject Texts texts;

  public List<Figure> getAll() {
    return List.of(Figure.values());
  }

  public String title(String figure) {
    return Figure.valueOf(figure).title();
  }

  public String tenths(@Nullable Double value) {
    return value == null || value.isNaN()
        ? Figures.UNKNOWN
        : String.format(Locale.ENGLISH, "%.1f", value);
  }

  public String brief(double value) {
    return Figures.brief(value);
  }

  public String signed(double change) {
    long hundredths = Math.round(100 * change);
    return (hundredths > 0 ? "+" : hundredths < 0 ? "−" : "")
        + BigDecimal.valueOf(Math.abs(hundredths), 2);
  }

  public String between(Estimate.Interval interval) {
    return texts.get("format.range", tenths(interval.low()), tenths(interval.high()));
  }

  /** With two standard errors, or else why there is none. */
  public String measured(@Nullable Measured measured) {
    if (measured == null) {
      return Figures.UNKNOWN;
    }
    return measured.usable()
        ? tenths(measured.value()) + " ± " + tenths(2 * measured.error())
        : texts.get("skip." + measured.skip());
  }
}
