package org.sunkeeper.web.crews;

import static java.util.Objects.requireNonNull;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonObjectBuilder;
import java.io.Serializable;
import java.time.Clock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.sunkeeper.analytics.cleaning.Advice;
import org.sunkeeper.analytics.crews.OrderStatus;
import org.sunkeeper.ejb.alarms.AlarmCard;
import org.sunkeeper.ejb.alarms.AlarmDesk;
import org.sunkeeper.ejb.cleaning.CleaningFindings;
import org.sunkeeper.ejb.cleaning.Dirt;
import org.sunkeeper.ejb.crews.CrewCard;
import org.sunkeeper.ejb.crews.CrewRegister;
import org.sunkeeper.ejb.crews.NewOrder;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.crews.OrderEdit;
import org.sunkeeper.ejb.crews.OrderFinish;
import org.sunkeeper.ejb.crews.OrderVersion;
import org.sunkeeper.ejb.crews.OrderWarnings;
import org.sunkeeper.ejb.crews.Orders;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

/**
 * One work order, or a new one. Only the fields that the person changed are sent. If someone else
 * was quicker, the page shows their change and keeps this person's entries for another try.
 */
@Named
@ViewScoped
public class OrderPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject Orders orders;
  @Inject CrewRegister register;
  @Inject CleaningFindings findings;
  @Inject OrderWarnings orderWarnings;
  @Inject Texts texts;
  @Inject AlarmDesk alarms;
  @Inject Clock clock;

  private final Map<String, String> form = new HashMap<>();
  private Map<String, String> shown = Map.of();
  private @Nullable Order order;
  private @Nullable Dirt dirt;
  private @Nullable AlarmCard alarm;
  private List<CrewCard> crews = List.of();
  private List<String> warnings = List.of();

  static JsonObjectBuilder changeOf(int version) {
    return JSON.createObjectBuilder().add("version", version);
  }

  public void load() {
    Forms.load(
        () -> {
          if (Forms.parameter("id").isEmpty()) {
            Dirt found = findings.dirt(Forms.parameter("site"), Forms.parameter("installation"));
            dirt = found;
            findCrews(found.site().key());
            LocalDate tomorrow = LocalDate.now(clock.withZone(found.site().zone())).plusDays(1);
            Advice advice = found.advice();
            form.put(
                "date",
                (advice == null || advice.nextDate().isBefore(tomorrow)
                        ? tomorrow
                        : advice.nextDate())
                    .toString());
          } else {
            show(orders.get(Forms.id("id")), Map.of());
          }
        });
  }

  private void findCrews(String siteKey) {
    crews =
        register.all().stream()
            .filter(crew -> crew.sites().stream().anyMatch(site -> site.key().equals(siteKey)))
            .toList();
  }

  private void show(Order current, Map<String, String> unsaved) {
    order = current;
    findCrews(current.site().key());
    alarm = alarms.ofOrder(current.id()).orElse(null);
    warnings = orderWarnings.about(current.id());
    OffsetDateTime finishedAt = current.finishedAt();
    shown =
        Map.of(
            "crew",
            current.crewKey(),
            "date",
            current.date().toString(),
            "note",
            current.note(),
            "finishedAt",
            finishedAt == null
                ? ""
                : finishedAt.toLocalDateTime().truncatedTo(ChronoUnit.MINUTES).toString());
    form.putAll(shown);
    form.putAll(unsaved);
  }

  public void create() {
    Dirt of = requireNonNull(dirt);
    Forms.attempt(
        () ->
            Faces.redirect(
                "/order?id=%s",
                orders
                    .create(
                        Request.of(
                            Forms.toJson(form, Set.of())
                                .add("site", of.site().key())
                                .add("installation", of.key())
                                .build(),
                            NewOrder::read))
                    .id()));
  }

  /** A time in "Finished at" says that it is done, and emptying it that it is not. */
  public void save() {
    boolean done = requireNonNull(order).status() == OrderStatus.DONE;
    boolean timed = !Forms.text(form, "finishedAt").isBlank();
    if (done && !timed) {
      reopen();
    } else {
      saveAnd(
          (id, change) ->
              timed && edits().containsKey("finishedAt") ? finished(id, change) : orders.get(id));
    }
  }

  public void reopen() {
    saveAnd((id, change) -> orders.reopen(id, Request.of(change.build(), OrderVersion::read)));
  }

  public void accept() {
    saveAnd((id, change) -> orders.accept(id, Request.of(change.build(), OrderVersion::read)));
  }

  public void pin(boolean pinned) {
    saveAnd(
        (id, change) ->
            orders.edit(id, Request.of(change.add("pinned", pinned).build(), OrderEdit::read)));
  }

  public void finish() {
    saveAnd(this::finished);
  }

  /** It saves nothing first, since a manager may cancel what they may not edit. */
  public void cancel() {
    Order read = requireNonNull(order);
    Forms.attempt(
        () ->
            orders.cancel(
                read.id(), Request.of(changeOf(read.version()).build(), OrderVersion::read)));
    show(orders.get(read.id()), Map.of());
  }

  private Order finished(long id, JsonObjectBuilder change) {
    return orders.finish(
        id,
        Request.timed(
            change.add("finishedAt", Forms.text(form, "finishedAt")).build(), OrderFinish::read));
  }

  private Map<String, String> edits() {
    Map<String, String> edits = new HashMap<>(form);
    edits.replaceAll((name, text) -> Objects.requireNonNullElse(text, ""));
    edits.entrySet().removeAll(shown.entrySet());
    return edits;
  }

  private void saveAnd(BiFunction<Long, JsonObjectBuilder, Order> action) {
    Order read = requireNonNull(order);
    Map<String, String> edits = edits();
    Forms.attempt(
        () -> {
          try {
            Order saved =
                orders.edit(
                    read.id(),
                    Request.of(
                        Forms.toJson(edits, Set.of()).addAll(changeOf(read.version())).build(),
                        OrderEdit::read));
            show(action.apply(read.id(), changeOf(saved.version())), Map.of());
            Forms.info(texts.get("order.saved"));
          } catch (Refusal refusal) {
            show(orders.get(read.id()), edits);
            if (refusal.reason() == Refusal.Reason.CONFLICT && !edits.isEmpty()) {
              Forms.warn(texts.get("order.kept"));
            }
            throw refusal;
          }
        });
  }

  public Map<String, String> getForm() {
    return form;
  }

  public @Nullable Order getOrder() {
    return order;
  }

  public @Nullable Double getRegainedMoney() {
    return order == null ? null : orders.regainedMoney(order);
  }

  /** The alarm that it was ordered for. */
  public @Nullable AlarmCard getAlarm() {
    return alarm;
  }

  /** Of the installation that a new order is for. */
  public @Nullable Dirt getDirt() {
    return dirt;
  }

  /** The crews that serve its site, and its own even if that no longer does. */
  public Map<String, String> getCrewNames() {
    Map<String, String> names = new LinkedHashMap<>();
    crews.forEach(crew -> names.put(crew.key(), crew.name()));
    if (order != null) {
      names.putIfAbsent(order.crewKey(), order.crewName());
    }
    return names;
  }

  public List<String> getWarnings() {
    return warnings;
  }
}
