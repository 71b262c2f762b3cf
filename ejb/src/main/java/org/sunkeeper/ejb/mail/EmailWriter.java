package org.sunkeeper.ejb.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmAction;
import org.sunkeeper.analytics.alarms.AlarmState;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.cleaning.DirtSummaries;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.ledger.StoredRates;
import org.sunkeeper.persistence.access.Person;
import org.sunkeeper.persistence.alarms.Alarm;
import org.sunkeeper.persistence.alarms.Alarms;
import org.sunkeeper.persistence.crews.WorkOrders;
import org.sunkeeper.persistence.mail.Email;
import org.sunkeeper.persistence.mail.Emails;
import org.sunkeeper.persistence.mail.MailChoice;
import org.sunkeeper.persistence.mail.Notice;
import org.sunkeeper.persistence.mail.Notices;
import org.sunkeeper.persistence.plant.Sites;
import org.sunkeeper.persistence.schema.Locks;

/** Turns all that a person has yet to be told into one e-mail. */
@ApplicationScoped
@Transactional(Transactional.TxType.REQUIRES_NEW)
public class EmailWriter {
  /** Beyond so many e-mails in an hour, news gathers for a while before the next. */
  private static final int FREE_EMAILS_AN_HOUR = 4;

  private static final Duration GATHERING = Duration.ofMinutes(15);

  @Inject Locks locks;
  @Inject Notices notices;
  @Inject Emails emails;
  @Inject Alarms alarms;
  @Inject Sites sites;
  @Inject WorkOrders orders;
  @Inject DirtSummaries summaries;
  @Inject StoredRates rates;
  @Inject Clock clock;

  void writeAll(String publicAddress) {
    locks.emails();
    Instant now = clock.instant();
    for (MailChoice choice : notices.choices()) {
      List<Email> recent = emails.recent(choice, now.minus(Duration.ofHours(1)));
      // While the server is down, news gathers too, so that its return brings no flood.
      if (recent.stream().anyMatch(email -> email.state() == Email.Progress.WAITING)) {
        continue;
      }
      boolean digest = choice.delivery() == MailChoice.Delivery.DAILY;
      if (digest
          ? choice.takeDigestTurn(now)
          : recent.size() < FREE_EMAILS_AN_HOUR
              || recent.get(0).writtenAt().isBefore(now.minus(GATHERING))) {
        List<MailText.Item> items = items(choice, digest);
        if (!items.isEmpty()) {
          MailText text = MailText.of(items, rates.get(), digest, publicAddress);
          emails.add(new Email(choice, text.subject(), text.body(), now));
        }
      }
    }
  }

  /** Each alarm once, as it is now. A digest also has those that are still open. */
  private List<MailText.Item> items(MailChoice choice, boolean digest) {
    Map<Alarm, @Nullable AlarmAction> news = new LinkedHashMap<>();
    for (Notice notice : notices.take(choice)) {
      news.merge(
          notice.alarm(),
          notice.action(),
          (earlier, later) ->
              earlier == AlarmAction.RAISED && later != AlarmAction.ASSIGNED ? earlier : later);
    }
    if (digest) {
      alarms.open(sites.all()).stream()
          .filter(Alarm::announced)
          .forEach(alarm -> news.putIfAbsent(alarm, null));
    }
    Person person = notices.personOf(choice);
    return news.entrySet().stream()
        .filter(
            entry ->
                choice.wants(person, entry.getKey())
                    && !entry.getKey().site().archived()
                    && !(entry.getKey().planned() && entry.getKey().end().isEmpty())
                    && (entry.getValue() != null || entry.getKey().state() != AlarmState.MUTED)
                    && entry.getKey().state() != AlarmState.MERGED)
        .map(
            entry ->
                new MailText.Item(
                    AlarmCard.of(entry.getKey()),
                    entry.getValue(),
                    entry
                        .getKey()
                        .orderId()
                        .flatMap(orders::find)
                        .filter(order -> order.status().isOpen())
                        .map(order -> Order.of(order, summaries, clock.instant()))
                        .orElse(null)))
        .toList();
  }
}
