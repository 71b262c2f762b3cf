package org.sunkeeper.web.trough;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.omnifaces.util.Faces;
import org.sunkeeper.analytics.trough.Loop;
import org.sunkeeper.ejb.models.Analyses;
import org.sunkeeper.ejb.trough.LoopModelFacts;
import org.sunkeeper.ejb.trough.LoopReports;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.jobs.JobWatch;

@Named
@RequestScoped
public class LoopModelPage {
  @Inject LoopReports reports;
  @Inject Analyses analyses;
  @Inject JobWatch watch;
  @Inject Texts texts;

  private LoopReports.@Nullable OfModel report;

  public void load() {
    Forms.load(
        () -> report = reports.model(Forms.parameter("site"), Forms.parameter("installation")));
  }

  public void train() {
    String site = Forms.parameter("site");
    String key = Forms.parameter("installation");
    Forms.attempt(
        () ->
            watch.start(
                analyses.retraining(site, key),
                "/trough-model?site=%s&installation=%s".formatted(site, key)));
  }

  /** A postback needs it before any action, to know which buttons the page has. */
  public LoopReports.@Nullable OfModel getReport() {
    if (report == null && Faces.isPostback() && !Faces.isResponseComplete()) {
      load();
    }
    return report;
  }

  /** Counted from 1. The middle one, unless the address names another. */
  public int getSegment() {
    return getSegments().stream()
        .filter(one -> one.toString().equals(Forms.parameter("segment")))
        .findFirst()
        .orElse(Loop.SEGMENTS / 2);
  }

  public List<Integer> getSegments() {
    return IntStream.rangeClosed(1, Loop.SEGMENTS).boxed().toList();
  }

  public RuleSheet getSheet() {
    LoopModelFacts facts = requireNonNull(requireNonNull(report).facts());
    return RuleSheet.of(
        facts.model().anfis().systems().get(getSegment() - 1), facts.range(), texts);
  }
}
