package org.sunkeeper.web.reports;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonObject;
import org.sunkeeper.ejb.reports.ReportShelf;

/** A report as the routes list it. Its end is exclusive, like every other. */
public final class ReportDocument {
  private ReportDocument() {}

  public static JsonObject of(ReportShelf.Listed report) {
    return JSON.createObjectBuilder()
        .add("id", report.id())
        .add("period", report.period())
        .add("from", report.days().first().toString())
        .add("to", report.days().last().plusDays(1).toString())
        .add("title", report.title())
        .add("sites", JSON.createArrayBuilder(report.sites()))
        .add("writtenAt", report.writtenAt().toString())
        .add("outdated", report.outdated())
        .build();
  }
}
