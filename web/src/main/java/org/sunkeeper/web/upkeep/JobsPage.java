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
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.ejb.upkeep.Chores;
import org.sunkeeper.ejb.upkeep.Rhythm;
import org.sunkeeper.ejb.upkeep.Schedule;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

@Named
@ViewScoped
public class JobsPage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject Chores chores;
  @Inject Texts texts;

  private final Map<String, String> form = new HashMap<>();
  private List<Chores.Listed> jobs = List.of();
  private String edited = "";

  @PostConstruct
  public void load() {
    jobs = chores.all();
    edited = "";
  }

  public void run(String job) {
    chores.runNow(job);
    Forms.info(texts.get("jobs.started", texts.get("chore." + job)));
    load();
  }

  public void pause(String job, boolean paused) {
    chores.change(job, JSON.createObjectBuilder().add("paused", paused).build());
    load();
  }

  public void edit(Schedule.Entry entry) {
    Rhythm rhythm = entry.rhythm();
    edited = entry.chore();
    form.clear();
    form.putAll(Forms.fromJson(rhythm.document()));
    form.put(
        "when", rhythm.everySeconds() > 0 ? "INTERVAL" : Objects.toString(rhythm.day(), "DAILY"));
  }

  public void save() {
    String when = Forms.text(form, "when");
    Forms.attempt(
        () -> {
          if (when.equals("INTERVAL") && Forms.text(form, "everySeconds").isBlank()) {
            throw Refusal.invalidField("everySeconds", "is required.");
          }
          chores.change(
              edited,
              Forms.toJson(
                      when.equals("INTERVAL")
                          ? Map.of("everySeconds", Forms.text(form, "everySeconds"))
                          : Map.of(
                              "time",
                              Forms.text(form, "time"),
                              "day",
                              when.equals("DAILY") ? "" : when),
                      Set.of("everySeconds"))
                  .build());
          load();
        });
  }

  public String describe(Rhythm rhythm) {
    int seconds = rhythm.everySeconds();
    if (seconds > 0) {
      return seconds % 60 == 0
          ? texts.get("jobs.everyMinutes", seconds / 60)
          : texts.get("jobs.everySeconds", seconds);
    }
    return texts.get("jobs.at", dayName(Objects.toString(rhythm.day(), "DAILY")), rhythm.time());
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

  public List<Chores.Listed> getJobs() {
    return jobs;
  }

  public String getEdited() {
    return edited;
  }

  public Map<String, String> getForm() {
    return form;
  }
}
