package org.sunkeeper.ejb.reports;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.imageio.ImageIO;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sunkeeper.analytics.cleaning.SoilingDay;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.yields.Indicators;
import org.sunkeeper.ejb.cleaning.Seen;

/** The reports' charts, as PNG. */
final class ReportCharts {
  private static final Bundle TEXTS = Bundle.beside(ReportCharts.class);
  private static final Logger LOG = Logger.getLogger(ReportCharts.class.getName());
  private static final int WIDTH = 760;
  private static final int HEIGHT = 225;
  private static final int SHARPNESS = 2;
  private static final Color PALE = new Color(0x9dbfec);
  private static final Color GREEN = new Color(0x14714a);
  private static final Color TEAL = new Color(0x1aa6c4);

  private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

  private ReportCharts() {}

  /** The sawtooth with its cleanings. It needs at least one day. */
  static Optional<byte[]> soiling(Chapter chapter) {
    return drawn(
        TEXTS.text("chart.ratioAxis"),
        chart -> {
          List<SoilingDay> days = chapter.plotted();
          NavigableMap<LocalDate, Double> ratios = percent(days, SoilingDay::ratio);
          dots(
              chart,
              TEXTS.text("chart.measured"),
              percent(days, SoilingDay::measured),
              PALE,
              SeriesMarkers.CIRCLE);
          line(chart, TEXTS.text("chart.ratio"), ratios, PdfPages.ACCENT);
          double top = 102;
          Map<LocalDate, Double> cleanings = new TreeMap<>();
          chapter.cleanings().stream()
              .map(Seen::date)
              .filter(date -> !date.isBefore(ratios.firstKey()))
              .forEach(date -> cleanings.put(date, top));
          dots(chart, TEXTS.text("chart.cleaning"), cleanings, GREEN, SeriesMarkers.TRIANGLE_DOWN);
          Map<LocalDate, Double> rainy = new TreeMap<>();
          ratios.keySet().stream()
              .filter(chapter.rain()::isRainy)
              .forEach(date -> rainy.put(date, top + 1));
          dots(chart, TEXTS.text("chart.rain"), rainy, TEAL, SeriesMarkers.DIAMOND);
          chart
              .getStyler()
              .setYAxisMin(Math.min(95, Math.floor(Collections.min(ratios.values())) - 1))
              .setYAxisMax(top + 1.5);
        });
  }

  /** The energy that dirt has taken since the period began, at all installations together. */
  static Optional<byte[]> lostEnergy(List<Chapter> chapters, Days period) {
    NavigableMap<LocalDate, Double> sofar = new TreeMap<>();
    period.dates().forEach(date -> sofar.put(date, 0.0));
    chapters.stream()
        .flatMap(chapter -> chapter.plotted().stream())
        .forEach(day -> sofar.computeIfPresent(day.date(), (date, kwh) -> kwh + day.lostKwh()));
    period
        .dates()
        .skip(1)
        .forEach(
            date -> sofar.merge(date, sofar.getOrDefault(date.minusDays(1), 0.0), Double::sum));
    return drawn(
        "kWh",
        chart -> {
          line(chart, TEXTS.text("chart.lossSoFar"), sofar, PdfPages.SUN);
          chart.getStyler().setYAxisMin(0.0);
        });
  }

  static Optional<byte[]> dailyEnergy(SiteMonth month) {
    Map<LocalDate, Double> energy = new TreeMap<>();
    Map<LocalDate, Double> expected = new TreeMap<>();
    month.days().dates().forEach(date -> energy.put(date, Double.NaN));
    for (Indicators day : month.byDay()) {
      energy.put(day.days().first(), day.delivered().kwh());
      if (day.totals().waterfall().expected() > 0) {
        expected.put(day.days().first(), day.totals().waterfall().expected());
      }
    }
    return drawn(
        TEXTS.text("chart.dailyAxis"),
        chart -> {
          series(chart, TEXTS.text("chart.delivered"), energy)
              .setMarker(SeriesMarkers.CIRCLE)
              .setMarkerColor(PdfPages.ACCENT)
              .setLineColor(PdfPages.ACCENT);
          dots(chart, TEXTS.text("chart.expected"), expected, PALE, SeriesMarkers.DIAMOND);
          chart.getStyler().setYAxisMin(0.0);
        });
  }

  private static NavigableMap<LocalDate, Double> percent(
      List<SoilingDay> days, ToDoubleFunction<SoilingDay> share) {
    NavigableMap<LocalDate, Double> values = new TreeMap<>();
    days.stream()
        .filter(day -> Double.isFinite(share.applyAsDouble(day)))
        .forEach(day -> values.put(day.date(), 100 * share.applyAsDouble(day)));
    return values;
  }

  private static void line(
      XYChart chart, String name, Map<LocalDate, Double> values, Color colour) {
    series(chart, name, values)
        .setMarker(SeriesMarkers.NONE)
        .setLineColor(colour)
        .setLineStyle(new BasicStroke(1.8f));
  }

  private static void dots(
      XYChart chart, String name, Map<LocalDate, Double> values, Color colour, Marker marker) {
    if (!values.isEmpty()) {
      series(chart, name, values)
          .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
          .setMarker(marker)
          .setMarkerColor(colour);
    }
  }

  private static XYSeries series(XYChart chart, String name, Map<LocalDate, Double> values) {
    return chart.addSeries(
        name,
        values.keySet().stream().map(LocalDate::toEpochDay).toList(),
        List.copyOf(values.values()));
  }

  /** Empty on a server without fonts, where Java cannot draw. The report is still written. */
  private static Optional<byte[]> drawn(String unit, Consumer<XYChart> content) {
    try {
      XYChart chart = new XYChart(WIDTH, HEIGHT);
      chart.setYAxisTitle(unit);
      style(chart.getStyler());
      content.accept(chart);
      BufferedImage image =
          new BufferedImage(SHARPNESS * WIDTH, SHARPNESS * HEIGHT, BufferedImage.TYPE_INT_RGB);
      Graphics2D canvas = image.createGraphics();
      canvas.scale(SHARPNESS, SHARPNESS);
      chart.paint(canvas, WIDTH, HEIGHT);
      canvas.dispose();
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      ImageIO.write(image, "png", png);
      return Optional.of(png.toByteArray());
    } catch (IOException | RuntimeException | LinkageError | InternalError e) {
      LOG.log(
          Level.WARNING,
          "A report's chart cannot be drawn. Are fontconfig and a font installed?",
          e);
      return Optional.empty();
    }
  }

  private static void style(XYStyler styler) {
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    styler
        .setChartBackgroundColor(Color.WHITE)
        .setChartFontColor(PdfPages.QUIET)
        .setChartPadding(10)
        .setMarkerSize(6);
    styler
        .setPlotBorderVisible(false)
        .setLegendBorderColor(Color.WHITE)
        .setLegendFont(font)
        .setLegendPadding(9);
    styler
        .setLegendPosition(Styler.LegendPosition.OutsideS)
        .setLegendLayout(Styler.LegendLayout.Horizontal);
    styler
        .setPlotGridLinesColor(PdfPages.LINE)
        .setPlotGridLinesStroke(new BasicStroke(1))
        .setPlotContentSize(0.96);
    styler
        .setAxisTitleFont(font)
        .setAxisTickLabelsFont(font)
        .setAxisTickLabelsColor(PdfPages.QUIET)
        .setAxisTickMarksColor(PdfPages.LINE);
    styler.setXAxisTickMarkSpacingHint(120).setLocale(Locale.ENGLISH);
    styler.setxAxisTickLabelsFormattingFunction(
        day -> DAY.format(LocalDate.ofEpochDay(Math.round(day))));
  }
}
