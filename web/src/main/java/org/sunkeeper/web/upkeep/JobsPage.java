package org.sunkeeper.web.upkeep;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.upkeep.JobChange;
import org.sunkeeper.ejb.upkeep.JobScheduler;
import org.sunkeeper.ejb.upkeep.Schedule;
import org.sunkeeper.ejb.upkeep.ScheduledJobs;
import org.sunkeeper.web.api.Versions;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

@Named
@ViewScoped
public class JobsPage implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Bundle TEXTS = Bundle.beside(JobsPage.class);

  @Inject Versions versions;
  @Inject ScheduledJobs scheduledJobs;
  @Inject Texts texts;

  private String version = "";
  private final Map<String, String> form = new HashMap<>();
  private List<ScheduledJobs.Listed> jobs = List.of();
  private String edited = "";

  @PostConstruct
  public void load() {
    jobs = scheduledJobs.all();
    edited = "";
  }

  public void run(String job) {
    scheduledJobs.runNow(job);
    Forms.info(texts.get("jobs.started", texts.get("chore." + job)));
    load();
  }

  public void pause(String job, boolean paused) {
    scheduledJobs.change(
        job, Request.of(JSON.createObjectBuilder().add("paused", paused).build(), JobChange::read));
    load();
  }

  public void edit(JobScheduler.Entry entry) {
    Schedule schedule = entry.schedule();
    edited = entry.job();
    version = Versions.of(schedule.document());
    form.clear();
    form.putAll(Forms.fromJson(schedule.document()));
    form.put(
        "when",
        schedule.everySeconds() > 0 ? "INTERVAL" : Objects.toString(schedule.day(), "DAILY"));
  }

  public void save() {
    String when = Forms.text(form, "when");
    Forms.attempt(
        () -> {
          if (when.equals("INTERVAL") && Forms.text(form, "everySeconds").isBlank()) {
            throw Refusal.invalidField("everySeconds", TEXTS.text("interval.missing"));
          }
          versions.save(
              editable(),
              version,
              () ->
                  scheduledJobs.change(
                      edited,
                      Request.of(
                          Forms.toJson(
                                  when.equals("INTERVAL")
                                      ? Map.of("everySeconds", Forms.text(form, "everySeconds"))
                                      : Map.of(
                                          "time",
                                          Forms.text(form, "time"),
                                          "day",
                                          when.equals("DAILY") ? "" : when),
                                  Set.of("everySeconds"))
                              .build(),
                          JobChange::read)));
          load();
        });
  }

  private Versions.Editable editable() {
    return new Versions.Editable(
        "job " + edited,
        () ->
            scheduledJobs.all().stream()
                .map(ScheduledJobs.Listed::entry)
                .filter(entry -> entry.job().equals(edited))
                .findFirst()
                .orElseThrow()
                .schedule()
                .document());
  }

  public String describe(Schedule schedule) {
    int seconds = schedule.everySeconds();
    if (seconds > 0) {
      return seconds % 60 == 0
          ? texts.get("jobs.everyMinutes", seconds / 60)
          : texts.get("jobs.everySeconds", seconds);
    }
    return texts.get(
        "jobs.at", dayName(Objects.toString(schedule.day(), "DAILY")), schedule.time());
  }

  public String dayName(String when) {
    return when.equals("DAILY") || when.equals("INTERVAL")
        ? texts.get("jobs." + when)
        : texts.get(
            "jobs.weekly", DayOfWeek.valueOf(when).getDisplayName(TextStyle.FULL, Locale.ENGLISH));
  }

  public List<String> getWhens() {
    return Stream.concat(
            Stream.of("INTERVAL", "DAILY"), Arrays.stream(DayOfWeek.values()).map(Enum::name))
        .toList();
  }

  public List<ScheduledJobs.Listed> getJobs() {
    return jobs;
  }

  public String getEdited() {
    return edited;
  }

  public Map<String, String> getForm() {
    return form;
  }
}
