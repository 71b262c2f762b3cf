package org.sunkeeper.web.alarms;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.json.JsonObject;
import java.io.Serializable;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.ejb.alarms.AlarmDesk;
import org.sunkeeper.ejb.alarms.Assignment;
import org.sunkeeper.ejb.alarms.Comment;
import org.sunkeeper.ejb.alarms.SensorMends;
import org.sunkeeper.ejb.crews.CrewBooking;
import org.sunkeeper.ejb.crews.CrewCard;
import org.sunkeeper.ejb.crews.CrewRegister;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.crews.OrderVersion;
import org.sunkeeper.ejb.crews.OrderWarnings;
import org.sunkeeper.ejb.crews.Orders;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.jobs.JobWatch;

@Named
@ViewScoped
public class AlarmPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject AlarmDesk desk;
  @Inject SensorMends mends;
  @Inject Analyses analyses;
  @Inject JobWatch watch;
  @Inject CrewRegister register;
  @Inject Orders orders;
  @Inject OrderWarnings orderWarnings;
  @Inject Clock clock;

  private final Map<String, String> form = new HashMap<>();
  private AlarmDesk.@Nullable File file;
  private List<CrewCard> crews = List.of();
  private String mend = "";
  private String shownAssignee = "";
  private List<String> warnings = List.of();
  private long id;

  public void load() {
    Forms.load(
        () -> {
          id = Forms.id("id");
          SiteHeading site = show(desk.get(id)).alarm().site();
          crews =
              register.all().stream()
                  .filter(
                      crew -> crew.sites().stream().anyMatch(own -> own.key().equals(site.key())))
                  .toList();
          form.putAll(
              Map.of(
                  "date",
                  LocalDate.now(clock.withZone(site.zone())).plusDays(1).toString(),
                  "hours",
                  "2"));
        });
  }

  public void acknowledge() {
    act(
        () -> {
          // Only a choice that this person has made, so that another's newer one stays.
          if (!Forms.text(form, "person").equals(shownAssignee)) {
            desk.assign(id, Request.of(document("person"), Assignment::read));
          }
          return desk.acknowledge(id);
        });
  }

  public void reopen() {
    act(() -> desk.reopen(id));
  }

  public void cancelOrder() {
    Order order = requireNonNull(requireNonNull(file).order());
    act(
        () -> {
          orders.cancel(order.id(), Request.of(new OrderVersion(order.version())));
          return desk.get(id);
        });
  }

  public void applyMend() {
    act(
        () -> {
          AlarmDesk.File mended = mends.mend(id);
          watch.start(analyses.analysis(mended.alarm().site().key()), "/alarm?id=" + id);
          return mended;
        });
  }

  public void dismiss() {
    act(() -> desk.dismiss(id));
  }

  public void assign() {
    act(() -> desk.assign(id, Request.of(document("person"), Assignment::read)));
  }

  public void comment() {
    act(
        () -> {
          AlarmDesk.File commented = desk.comment(id, Request.of(document("text"), Comment::read));
          form.remove("text");
          return commented;
        });
  }

  public void order() {
    act(() -> desk.order(id, Request.of(document("crew", "date", "hours"), CrewBooking::read)));
  }

  private JsonObject document(String... names) {
    return Forms.toJson(
            Arrays.stream(names)
                .collect(Collectors.toMap(name -> name, name -> Forms.text(form, name))),
            Set.of("hours"))
        .build();
  }

  private void act(Supplier<AlarmDesk.File> action) {
    Forms.attempt(
        () -> {
          // If it is refused, the page still shows what others did in the meantime.
          file = desk.get(id);
          mend = mends.offered(file.alarm()).orElse("");
          show(action.get());
        });
  }

  private AlarmDesk.File show(AlarmDesk.File current) {
    file = current;
    mend = mends.offered(current.alarm()).orElse("");
    String assignee = Objects.requireNonNullElse(current.alarm().assignee(), "");
    if (!assignee.equals(shownAssignee) || !form.containsKey("person")) {
      form.put("person", assignee);
    }
    shownAssignee = assignee;
    warnings = current.order() == null ? List.of() : orderWarnings.about(current.order().id());
    return current;
  }

  public AlarmDesk.@Nullable File getFile() {
    return file;
  }

  /** About its order. */
  public List<String> getWarnings() {
    return warnings;
  }

  public List<CrewCard> getCrews() {
    return crews;
  }

  public Map<String, String> getForm() {
    return form;
  }

  /** Empty if it has none. */
  public String getMend() {
    return mend;
  }
}
