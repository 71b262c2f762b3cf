package org.sunkeeper.ejb.models;

import java.util.List;
import java.util.Optional;

/** What an analysis of a site went through, and what its sensors did not allow. */
public record AnalysisResult(List<Analysed> analysed, List<Skipped> skipped) {
  /** A kind without a model has no version. */
  public record Analysed(String installation, Optional<Integer> modelVersion) {}

  public record Skipped(String installation, String reason) {}
}
