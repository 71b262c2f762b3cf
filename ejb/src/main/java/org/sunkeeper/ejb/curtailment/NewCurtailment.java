package org.sunkeeper.ejb.curtailment;

import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.TimeSpan;

/**
 * A span of curtailment that a person enters.
 *
 * @param installation its key, or empty for the whole site
 * @param limitPercent of each inverter's limit, or null if that is not known
 */
public record NewCurtailment(
    TimeSpan span, String installation, @Nullable Double limitPercent, String reason) {
  public static NewCurtailment read(Fields fields, ZonedDateTime now) {
    return new NewCurtailment(
        fields.span(now.getZone()),
        fields.optionalText("installation").orElse(""),
        fields.has("limitPercent") ? fields.number("limitPercent", 0, 99) : null,
        fields.optionalText("reason").orElse(""));
  }
}
