package org.sunkeeper.ejb.plant;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.persistence.plant.Installation;

/**
 * How an installation was built over time. A change holds from its date on, and a correction for
 * all of its period.
 */
public final class Equipment {
  private static final Bundle TEXTS = Bundle.beside(Equipment.class);

  private Equipment() {}

  /**
   * How it was built before a date.
   *
   * @param model the version that it had then, or 0
   */
  public record Earlier(LocalDate until, String specification, int model) {}

  /** An installation as it was built on some days. The present one has no model of its own here. */
  public record Period(Installation built, Days days, int model) {
    public TimeSpan span() {
      return TimeSpan.of(days, built.site().location().zone());
    }
  }

  /** Oldest first. */
  static List<Earlier> earlier(Installation installation) {
    return installation.earlier().equals("[]")
        ? List.of()
        : Fields.of(JsonText.object("{\"all\":" + installation.earlier() + "}"))
            .objects("all")
            .stream()
            .map(
                one ->
                    new Earlier(
                        one.date("until"),
                        one.longText("specification", Integer.MAX_VALUE),
                        (int) one.number("model")))
            .toList();
  }

  /** Oldest first, and without a day between them. */
  public static List<Period> periods(Installation installation) {
    List<Period> periods = new ArrayList<>();
    Days all = Days.ALL.widenedBy(2);
    LocalDate first = all.first();
    for (Earlier one : earlier(installation)) {
      periods.add(
          new Period(
              installation.builtAs(one.specification),
              new Days(first, one.until.minusDays(1)),
              one.model));
      first = one.until;
    }
    periods.add(new Period(installation, new Days(first, all.last()), 0));
    return periods;
  }

  public static Period present(Installation installation) {
    return on(installation, Days.ALL.last());
  }

  public static Period on(Installation installation, LocalDate date) {
    List<Period> periods = periods(installation);
    return periods.stream()
        .filter(period -> !period.days.last().isBefore(date))
        .findFirst()
        .orElse(periods.get(periods.size() - 1));
  }

  /** The days from which something was changed. */
  public static List<LocalDate> changes(Installation installation) {
    return earlier(installation).stream().map(Earlier::until).toList();
  }

  /** Before it takes its new fields. Sending the same change again corrects it. */
  static void keep(
      Installation installation,
      SiteSpec.InstallationSpec spec,
      String path,
      LocalDate today,
      IntSupplier modelInUse) {
    List<Earlier> stored = earlier(installation);
    List<Earlier> kept = new ArrayList<>();
    for (Earlier one : spec.earlier().orElse(stored)) {
      append(
          kept,
          new Earlier(
              one.until,
              one.specification,
              stored.stream()
                  .filter(old -> old.specification.equals(one.specification))
                  .mapToInt(Earlier::model)
                  .max()
                  .orElse(0)),
          path + "earlier",
          today);
    }
    spec.changedOn()
        .filter(
            date ->
                installation.id() != 0
                    && kept.stream()
                        .noneMatch(
                            one -> one.until.equals(date) && one.equals(kept.get(kept.size() - 1))))
        .ifPresent(
            date ->
                append(
                    kept,
                    new Earlier(date, installation.specification(), modelInUse.getAsInt()),
                    path + "changedOn",
                    today));
    JsonArrayBuilder list = JSON.createArrayBuilder();
    kept.forEach(
        one ->
            list.add(
                JSON.createObjectBuilder()
                    .add("until", one.until.toString())
                    .add("specification", one.specification)
                    .add("model", one.model)));
    installation.noteEarlier(list.build().toString());
  }

  private static void append(List<Earlier> kept, Earlier next, String field, LocalDate today) {
    LocalDate after = kept.isEmpty() ? Days.ALL.first() : kept.get(kept.size() - 1).until;
    if (next.until.isAfter(today) || !next.until.isAfter(after)) {
      throw Refusal.invalidField(field, TEXTS.text("refusal.changeDate", Figures.date(after)));
    }
    kept.add(next);
  }
}
