package org.sunkeeper.persistence.reports;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A report's files, apart from it so that a list of reports does not load them. */
@Entity
public class ReportFiles {
  @Id private long reportId;
  private byte[] pdf;
  private byte[] csv;

  protected ReportFiles() {}

  ReportFiles(long reportId, byte[] pdf, byte[] csv) {
    this.reportId = reportId;
    this.pdf = pdf;
    this.csv = csv;
  }

  public long reportId() {
    return reportId;
  }

  public byte[] pdf() {
    return pdf;
  }

  public byte[] csv() {
    return csv;
  }
}
