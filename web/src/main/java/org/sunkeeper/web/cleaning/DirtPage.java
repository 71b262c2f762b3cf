package org.sunkeeper.web.cleaning;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.sunkeeper.ejb.cleaning.CleaningEffort;
import org.sunkeeper.ejb.cleaning.CleaningFindings;
import org.sunkeeper.ejb.cleaning.CleaningTerms;
import org.sunkeeper.ejb.cleaning.Labels;
import org.sunkeeper.ejb.cleaning.SoilingHistory;
import org.sunkeeper.ejb.crews.Order;
import org.sunkeeper.ejb.crews.Orders;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.ejb.plant.Overview;
import org.sunkeeper.ejb.plant.SiteSummary;
import org.sunkeeper.ejb.plant.Surface;
import org.sunkeeper.ejb.washes.WashDetectors;
import org.sunkeeper.web.api.Versions;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.jobs.JobWatch;

/** One installation's soiling. */
@Named
@RequestScoped
public class DirtPage {
  private static final int USUAL_DAYS = 180;
  private static final int MOST_DAYS = 3660;

  @Inject Versions versions;
  @Inject CleaningFindings findings;
  @Inject CleaningTerms terms;
  @Inject Labels labels;
  @Inject WashDetectors detectors;
  @Inject Orders orders;
  @Inject Overview overview;
  @Inject Texts texts;
  @Inject JobWatch watch;

  private final Map<String, String> form = new HashMap<>();
  private @Nullable SoilingHistory history;
  private @Nullable SiteSummary summary;
  private List<Labels.Shown> labelled = List.of();
  private List<Order> ordered = List.of();

  public void load() {
    Forms.load(
        () -> {
          history =
              findings.history(
                  siteKey(),
                  key(),
                  getLength(),
                  Times.optionalDate("last", Forms.parameter("last")));
          summary = overview.sensors(siteKey());
          labelled =
              labels.all(siteKey(), key()).stream()
                  .sorted(Comparator.comparing(Labels.Shown::time).reversed())
                  .toList();
          LocalDate first = history.range().first();
          ordered =
              orders.of(siteKey(), key()).stream()
                  .filter(order -> order.status().isOpen() || !order.date().isBefore(first))
                  .sorted(Comparator.comparing(Order::date).reversed())
                  .toList();
          Surface surface = history.dirt().surface();
          surface.cost().ifPresent(cost -> form.putIfAbsent(Surface.COST, Forms.plain(cost)));
          form.putIfAbsent(
              Surface.HOURS, surface.hoursStated() ? Forms.plain(surface.hours()) : "");
        });
  }

  public void saveTerms() {
    Forms.attempt(
        () -> {
          versions.save(
              CleaningRoutes.editable(findings, siteKey(), key()),
              getVersion(),
              () ->
                  terms.put(
                      siteKey(),
                      key(),
                      Request.of(
                          Forms.toJson(form, Set.of(Surface.COST, Surface.HOURS)).build(),
                          CleaningEffort::read)));
          Faces.redirect(link(getLength()));
        });
  }

  public void learn() {
    Forms.attempt(() -> watch.start(detectors.training(siteKey(), key()), link(getLength())));
  }

  /** A postback needs it before any action, to know which buttons the page has. */
  public @Nullable SoilingHistory getHistory() {
    if (history == null && Faces.isPostback() && !Faces.isResponseComplete()) {
      load();
    }
    return history;
  }

  /** Of the terms, as the page first showed them. */
  public String getVersion() {
    return Faces.isPostback()
        ? Forms.parameter("read")
        : Versions.of(CleaningRoutes.document(requireNonNull(history).dirt().surface()));
  }

  public int getLength() {
    String days = Forms.parameter("days");
    return days.matches("[1-9]\\d{0,3}") ? Math.min(MOST_DAYS, Integer.parseInt(days)) : USUAL_DAYS;
  }

  public String getChart() {
    return SoilingChart.of(requireNonNull(history), texts);
  }

  public double margin(double standardError) {
    return SoilingChart.SHOWN_DEVIATIONS * standardError;
  }

  public String link(int days) {
    return "/dirt?site=%s&installation=%s&days=%d".formatted(siteKey(), key(), days);
  }

  public String linkTo(OffsetDateTime time) {
    return "/cleaning?site=%s&installation=%s&time=%s"
        .formatted(siteKey(), key(), time.toInstant());
  }

  public @Nullable SiteSummary getSummary() {
    return summary;
  }

  public List<Labels.Shown> getLabels() {
    return labelled;
  }

  public List<Order> getOrders() {
    return ordered;
  }

  public Map<String, String> getForm() {
    return form;
  }

  private static String siteKey() {
    return Forms.parameter("site");
  }

  private static String key() {
    return Forms.parameter("installation");
  }
}
