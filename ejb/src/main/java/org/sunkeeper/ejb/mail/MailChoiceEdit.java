package org.sunkeeper.ejb.mail;

import java.time.ZoneId;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.persistence.mail.MailChoice;

/**
 * The e-mails that a person asks for.
 *
 * @param sites their keys, or none for all
 */
public record MailChoiceEdit(
    MailChoice.Delivery delivery,
    String address,
    Urgency leastUrgency,
    List<String> sites,
    Supplier<DigestTime> digestTime) {

  /** What is null stays as it is. */
  public record DigestTime(@Nullable Integer hour, @Nullable ZoneId zone) {}

  public static MailChoiceEdit read(Fields fields) {
    MailChoice.Delivery delivery = fields.choice("delivery", MailChoice.Delivery.class);
    return new MailChoiceEdit(
        delivery,
        delivery == MailChoice.Delivery.NEVER && !fields.has("address")
            ? ""
            : EmailAddress.read(fields, "address").text(),
        fields.has("leastSeverity") ? fields.choice("leastSeverity", Urgency.class) : Urgency.CHECK,
        fields.texts("sites"),
        () ->
            new DigestTime(
                fields.has("digestHour") ? fields.wholeNumber("digestHour", 0, 23) : null,
                fields.optionalText("zone").map(zone -> Times.zone("zone", zone)).orElse(null)));
  }
}
