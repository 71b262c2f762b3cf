package org.sunkeeper.web.faults;

import static java.util.Objects.requireNonNull;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.ejb.faults.ArrayReport;
import org.sunkeeper.ejb.faults.EpisodeAnswer;
import org.sunkeeper.ejb.faults.EpisodeReview;
import org.sunkeeper.ejb.faults.Loss;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.jobs.JobWatch;

@Named
@ViewScoped
public class EpisodePage implements Serializable {
  private static final long serialVersionUID = 1L;

  @Inject EpisodeReview review;
  @Inject Analyses analyses;
  @Inject JobWatch watch;
  @Inject Texts texts;

  private final Map<String, String> form = new HashMap<>();
  private EpisodeReview.@Nullable Evidence evidence;

  public void load() {
    Forms.load(
        () -> {
          evidence =
              review.evidence(
                  Forms.parameter("site"), Forms.parameter("installation"), Forms.parameter("at"));
          Loss loss = evidence.loss();
          if (loss != null) {
            form.putAll(
                Map.of(
                    "kind",
                    EpisodeAnswer.kindOf(loss.faultClass()),
                    "count",
                    ""
                        + (EpisodeAnswer.isCounted(loss.faultClass().state())
                            ? loss.faultClass().count()
                            : 1)));
          }
        });
  }

  public void answer(String answer) {
    ArrayReport report = requireNonNull(evidence).report();
    String site = report.summary().site().key();
    Instant start = requireNonNull(evidence.loss()).start().toInstant();
    Forms.attempt(
        () -> {
          review.answer(
              site,
              report.line().key(),
              Request.timed(
                  Forms.toJson(form, Set.of("count"))
                      .add("answer", answer)
                      .add("at", start.toString())
                      .build(),
                  EpisodeAnswer::read));
          watch.start(analyses.analysis(site), link(site, report.line().key(), start));
        });
  }

  static String link(String siteKey, String key, Instant at) {
    return "/episode?site=%s&installation=%s&at=%s".formatted(siteKey, key, at);
  }

  public String getChart() {
    return new PowerChart(requireNonNull(evidence).report(), texts).toJson();
  }

  /** Empty without voltage and current. */
  public String getElectricalChart() {
    return new PowerChart(requireNonNull(evidence).report(), texts).toElectricalJson();
  }

  public String getArrayLink() {
    ArrayReport report = requireNonNull(evidence).report();
    return ArrayPage.link(
        report.summary().site().key(),
        report.line().key(),
        report.range().first(),
        report.range().last());
  }

  public EpisodeReview.@Nullable Evidence getEvidence() {
    return evidence;
  }

  public Map<String, String> getForm() {
    return form;
  }

  /** The key of the text that says what the voltage and current show. */
  public String getWhy() {
    FaultClass faultClass = requireNonNull(requireNonNull(evidence).loss()).faultClass();
    return "why." + EpisodeAnswer.kindOf(faultClass);
  }

  public List<String> getKinds() {
    return EpisodeAnswer.KINDS;
  }

  public String words(String kind) {
    return EpisodeAnswer.uncounted(kind)
        .map(FaultClass::words)
        .orElseGet(() -> texts.get("episode." + kind));
  }

  public String getExplorerLink() {
    ArrayReport report = requireNonNull(evidence).report();
    return "/explorer?site=%s&series=%2$s:power&series=%2$s:expected&from=%3$s&to=%4$s"
        .formatted(
            report.summary().site().key(),
            report.line().key(),
            report.range().first(),
            report.range().last().plusDays(1));
  }
}
