package org.sunkeeper.ejb.mail;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.time.ZoneId;
import org.sunkeeper.analytics.alarms.Urgency;
import org.sunkeeper.ejb.access.Access;
import org.sunkeeper.ejb.access.Audited;
import org.sunkeeper.ejb.access.Roles;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.mail.MailChoice;
import org.sunkeeper.persistence.mail.Notices;
import org.sunkeeper.persistence.plant.Site;
import org.sunkeeper.persistence.schema.Settings;

/** Each person's own choice of e-mails. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.MANAGER, Roles.MAINTENANCE})
public class MailChoices {
  @Inject Access access;
  @Inject Notices notices;
  @Inject Settings settings;

  public JsonObject get() {
    MailChoice choice = own();
    return JSON.createObjectBuilder()
        .add("address", choice.address())
        .add("delivery", choice.delivery().name())
        .add("leastSeverity", choice.leastUrgency().name())
        .add(
            "sites",
            JSON.createArrayBuilder(
                access.sitesWithArchived().stream().filter(choice::names).map(Site::key).toList()))
        .add("digestHour", choice.digestHour())
        .add("zone", choice.zone().getId())
        .build();
  }

  @Audited("Chose their e-mails")
  public JsonObject put(JsonValue document) {
    Fields fields = Fields.of(document);
    MailChoice choice = own();
    MailChoice.Delivery delivery = fields.choice("delivery", MailChoice.Delivery.class);
    choice.choose(
        delivery == MailChoice.Delivery.NEVER && !fields.has("address")
            ? ""
            : MailServer.address(fields, "address"),
        fields.has("leastSeverity") ? fields.choice("leastSeverity", Urgency.class) : Urgency.CHECK,
        fields.texts("sites").stream().map(access::site).toList());
    choice.deliver(
        delivery,
        fields.has("digestHour") ? fields.wholeNumber("digestHour", 0, 23) : choice.digestHour(),
        fields.optionalText("zone").map(zone -> Times.zone("zone", zone)).orElse(choice.zone()));
    notices.save(choice);
    return get();
  }

  public boolean hasServer() {
    return MailServer.stored(settings).isPresent();
  }

  private MailChoice own() {
    Person person = access.person();
    return notices
        .choiceOf(person)
        .orElseGet(
            () ->
                new MailChoice(
                    person,
                    access.sites().stream()
                        .findFirst()
                        .map(site -> site.location().zone())
                        .orElse(ZoneId.of("UTC"))));
  }
}
