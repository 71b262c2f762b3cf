package org.sunkeeper.web.setup;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Times;
import org.sunkeeper.ejb.kinds.OutputTrial;
import org.sunkeeper.ejb.setup.Concern;
import org.sunkeeper.ejb.setup.Plot;
import org.sunkeeper.ejb.setup.Setup;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.readings.ReadingsChart;

/**
 * What the wizard's last step shows of a trial.
 *
 * @param chart empty if there was no reading, as is its heading
 */
public record CheckStep(
    List<Finding> findings,
    @Nullable Energy energy,
    String heading,
    String chart,
    List<String> skipped) {
  private static final Bundle TEXTS = Bundle.beside(CheckStep.class);

  /** Meters and inverters differ by a few per cent, and so do a sum of samples and a count. */
  private static final double AGREES_WITHIN = 0.05;

  /**
   * Something that does not fit.
   *
   * @param button empty if there is no mend
   */
  public record Finding(String text, String button, Runnable mend) {}

  /** The file's energy beside that of its counter, each with a note. */
  public record Energy(String kwh, String source, String counterKwh, String agreement) {}

  /** The mends change the columns, and the forms of the site and its installation. */
  static CheckStep of(
      Setup.Trial trial,
      ColumnChoices columns,
      Map<String, String> site,
      Map<String, String> installation,
      Texts texts) {
    List<Finding> findings = new ArrayList<>();
    // A unit is a column's, however many devices have rows in it.
    Set<ColumnChoice> inDoubt = new HashSet<>();
    OutputTrial output = trial.output();
    for (OutputTrial.Remark remark :
        output == null ? List.<OutputTrial.Remark>of() : output.remarks()) {
      String key = remark.sensorKey();
      String unit = Forms.text(columns.of(key).getForm(), "unit");
      if (remark.mend().filter(mend -> !mend.unit().symbol().equals(unit)).isEmpty()
          || inDoubt.add(columns.of(key))) {
        findings.add(
            new Finding(
                TEXTS.text("check.remark", columns.name(key), remark.text()),
                remark.mend().map(mend -> mend.words()).orElse(""),
                () -> remark.mend().ifPresent(mend -> columns.mend(key, mend))));
      }
    }
    for (Concern concern : trial.concerns()) {
      if (concern.kind() != Concern.Kind.WRONG_UNIT || inDoubt.add(columns.of(concern.subject()))) {
        findings.add(
            new Finding(
                texts.get(
                    "concern." + concern.kind(),
                    columns.name(concern.subject()),
                    texts.unit(concern.mend()),
                    Math.abs(concern.figure()),
                    concern.figure() < 0 ? 0 : 1),
                concern.mend().isEmpty()
                    ? ""
                    : texts.get("wizard.mend", texts.unit(concern.mend())),
                () -> mend(concern, columns, site, installation)));
      }
    }
    Plot plot = trial.plot();
    ZoneId zone = Times.zone("zone", Forms.text(site, "zone"));
    return new CheckStep(
        findings,
        output == null ? null : energy(output, texts),
        plot == null ? "" : heading(plot, columns, zone, texts),
        plot == null
            ? ""
            : ReadingsChart.of(
                plot.day(),
                List.of(),
                Forms.text(columns.of(plot.sensorKey()).getForm(), "unit"),
                zone,
                texts),
        trial.skipped());
  }

  private static void mend(
      Concern concern,
      ColumnChoices columns,
      Map<String, String> site,
      Map<String, String> installation) {
    switch (concern.kind()) {
      case WRONG_ZONE, NO_SUMMER_TIME -> site.put("zone", concern.mend());
      case WRONG_UNIT -> columns.setUnit(concern.subject(), concern.mend());
      case WRONG_AZIMUTH -> installation.put("azimuth", concern.mend());
      case NAMEPLATE, NO_READINGS -> {}
    }
  }

  private static String heading(Plot plot, ColumnChoices columns, ZoneId zone, Texts texts) {
    String quantity = Forms.text(columns.of(plot.sensorKey()).getForm(), "quantity");
    return plot.parts() == 1
        ? texts.get("wizard.day", columns.name(plot.sensorKey()), zone.getId())
        : TEXTS.text(
            "check.dayOfSum", texts.get("quantity." + quantity), plot.parts(), zone.getId());
  }

  private static Energy energy(OutputTrial output, Texts texts) {
    double apart = Math.abs(output.kwh() / output.counterKwh() - 1);
    String agreement;
    if (Double.isNaN(output.counterKwh())) {
      agreement = TEXTS.text("check.noCounter");
    } else if (Double.isFinite(apart)) {
      agreement =
          TEXTS.text(apart > AGREES_WITHIN ? "check.apart" : "check.agree", texts.percent(apart));
    } else {
      agreement = "";
    }
    return new Energy(
        kwh(output.kwh(), texts),
        Double.isNaN(output.kwh())
            ? TEXTS.text("check.noSource")
            : TEXTS.text(output.dc() ? "check.dcSource" : "check.source", output.source()),
        kwh(output.counterKwh(), texts),
        agreement);
  }

  /** With more digits than elsewhere, since people hold it against their meter's. */
  private static String kwh(double kwh, Texts texts) {
    return Double.isNaN(kwh) ? texts.energy(null) : TEXTS.text("check.kwh", kwh);
  }
}
