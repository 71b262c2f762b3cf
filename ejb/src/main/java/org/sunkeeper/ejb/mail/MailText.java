package org.sunkeeper.ejb.mail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.alarms.AlarmAction;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.ledger.Rates;
import org.sunkeeper.ejb.plant.SiteHeading;

/** An e-mail about alarms, as plain text, so that nothing that people typed can be markup. */
record MailText(String subject, String body) {
  private static final Bundle TEXTS = Bundle.beside(MailText.class);
  private static final int MOST_ITEMS = 40;
  private static final int LONGEST_SUBJECT = 150;

  /**
   * One alarm.
   *
   * @param news null for one that is merely still open
   * @param order its order, if that is still open
   */
  record Item(AlarmCard alarm, @Nullable AlarmAction news, @Nullable Order order) {
    private String label() {
      if (!alarm.state().isOpen()) {
        return TEXTS.text(news == AlarmAction.RAISED ? "label.passed" : "label." + alarm.state());
      }
      return TEXTS.text(news == null ? "label.open" : "label." + news);
    }
  }

  static MailText of(List<Item> unsorted, Rates rates, boolean digest, String publicAddress) {
    List<Item> items =
        unsorted.stream()
            .sorted(
                Comparator.comparing((Item item) -> !item.alarm.state().isOpen())
                    .thenComparing(
                        Item::alarm,
                        AlarmCard.mostPressing(unsorted.stream().map(Item::alarm).toList(), rates)))
            .toList();

    String subject = oneLine(subject(items, digest));
    List<String> paragraphs =
        new ArrayList<>(
            items.stream().limit(MOST_ITEMS).map(item -> paragraph(item, publicAddress)).toList());
    if (items.size() > MOST_ITEMS) {
      paragraphs.add(TEXTS.text("mail.more", items.size() - MOST_ITEMS));
    }
    paragraphs.add(
        TEXTS.text("mail.footer")
            + (publicAddress.isEmpty() ? "" : "\n" + publicAddress + "/my-mail"));
    return new MailText(
        subject.length() > LONGEST_SUBJECT ? subject.substring(0, LONGEST_SUBJECT) + "…" : subject,
        String.join("\n\n", paragraphs) + "\n");
  }

  private static String subject(List<Item> items, boolean digest) {
    if (!digest && items.size() == 1) {
      Item only = items.get(0);
      return TEXTS.text(
          "subject.one", only.label(), only.alarm.place(), only.alarm.account().headline());
    }
    List<AlarmCard> open =
        items.stream().map(Item::alarm).filter(alarm -> alarm.state().isOpen()).toList();
    String counts =
        TEXTS.text(
            digest ? "subject.digest" : "subject.several", open.size(), items.size() - open.size());
    String loss = Figures.moneySums(open, alarm -> alarm.site().currency(), AlarmCard::lostPerDay);
    return loss.equals(Figures.UNKNOWN) ? counts : TEXTS.text("subject.withLoss", counts, loss);
  }

  private static String paragraph(Item item, String publicAddress) {
    AlarmCard alarm = item.alarm;
    SiteHeading site = alarm.site();
    List<String> lines = new ArrayList<>();
    lines.add(
        TEXTS.text(
            site.simulated() ? "mail.simulatedHeading" : "mail.heading",
            item.label(),
            alarm.place()));
    lines.add(alarm.account().headline());
    if (!alarm.parts().isEmpty()) {
      lines.add(
          TEXTS.text(
              "mail.arrays",
              alarm.parts().stream().map(AlarmCard.Part::name).collect(Collectors.joining(", "))));
    }
    lines.add(
        TEXTS.text(
            alarm.end() == null ? "mail.since" : "mail.between",
            Figures.time(alarm.start(), site.zone()),
            Figures.time(alarm.end(), site.zone()),
            site.zone()));
    if (alarm.lostPerDay() != null) {
      lines.add(TEXTS.text("mail.dailyLoss", Figures.money(alarm.lostPerDay(), site.currency())));
    }
    if (alarm.lostMoney() != null) {
      lines.add(
          TEXTS.text(
              "mail.lost",
              Figures.money(alarm.lostMoney(), site.currency()),
              Figures.energy(alarm.account().lostKwh())));
    }
    if (alarm.state().isOpen()) {
      lines.add(alarm.account().advice());
      lines.add(
          alarm.assignee() == null
              ? TEXTS.text("mail.unassigned")
              : TEXTS.text("mail.assignee", alarm.assignee()));
    }
    if (item.order != null) {
      lines.add(
          TEXTS.text(
              alarm.state().isOpen() ? "mail.order" : "mail.needlessOrder",
              item.order.crewName(),
              Figures.date(item.order.date())));
    }
    lines.add(publicAddress.isEmpty() ? "" : publicAddress + "/alarm?id=" + alarm.id());
    return lines.stream()
        .filter(line -> !line.isEmpty())
        .map(MailText::oneLine)
        .collect(Collectors.joining("\n"));
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
  }
}
