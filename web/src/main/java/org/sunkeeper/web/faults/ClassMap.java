package org.sunkeeper.web.faults;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.AnalysedDay;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.State;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.ejb.faults.ArrayReport;
import org.sunkeeper.ejb.faults.EpisodeAnswer;
import org.sunkeeper.web.frame.Texts;

/** The day-by-hour map of classes, as blocks of hours to draw in a box of days by 24. */
public record ClassMap(List<Column> columns, List<Swatch> legend, List<String> dateLabels) {
  private static final int MOST_LABELS = 4;

  public record Column(long index, LocalDate date, List<Block> blocks) {}

  public record Block(int hour, int hours, String style, String title) {}

  public record Swatch(String style, String label) {}

  static ClassMap of(ArrayReport report, Texts texts) {
    Days range = report.range();
    List<Column> columns =
        report.days().stream()
            .map(
                day ->
                    new Column(
                        ChronoUnit.DAYS.between(range.first(), day.date()),
                        day.date(),
                        blocks(day, report, texts)))
            .toList();
    Map<String, List<FaultClass>> byStyle =
        report.days().stream()
            .flatMapToInt(day -> Arrays.stream(day.hourCodes()))
            .filter(code -> code != AnalysedDay.NO_DATA)
            .distinct()
            .mapToObj(FaultClass::ofCode)
            .sorted(
                Comparator.comparing((FaultClass one) -> one.lossShare(report.nameplate()))
                    .thenComparing(FaultClass::code))
            .collect(
                Collectors.groupingBy(
                    one -> style(one, report.nameplate()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Swatch> legend = new ArrayList<>();
    byStyle.forEach((style, classes) -> legend.add(new Swatch(style, label(classes, texts))));
    int labels = (int) Math.min(range.count() > 20 ? MOST_LABELS - 1 : 2, range.count());
    List<String> dateLabels =
        IntStream.range(0, labels)
            .mapToObj(
                i ->
                    texts.date(
                        range.first().plusDays((range.count() - 1) * i / Math.max(1, labels - 1))))
            .toList();
    return new ClassMap(columns, legend, dateLabels);
  }

  /** Underperformance has a class for each per cent, so its range stands for them. */
  private static String label(List<FaultClass> classes, Texts texts) {
    IntSummaryStatistics percents =
        classes.stream()
            .filter(one -> one.state() == State.UNDERPERFORMANCE)
            .mapToInt(FaultClass::count)
            .summaryStatistics();
    return classes.stream()
        .map(
            one ->
                one.state() == State.UNDERPERFORMANCE && percents.getCount() > 1
                    ? texts.get("array.underperformances", percents.getMin(), percents.getMax())
                    : texts.faultClass(one))
        .distinct()
        .collect(Collectors.joining(" · "));
  }

  /** The style sheet's name for a class's colour. The more is lost, the darker it is. */
  static String style(FaultClass faultClass, PvArray array) {
    return style(faultClass, faultClass.lossShare(array));
  }

  public static String style(FaultClass faultClass, double loss) {
    if (!faultClass.state().isFault()
        || !faultClass.isSized()
        || faultClass.state() == State.INVERTER) {
      return EpisodeAnswer.kindOf(faultClass).toLowerCase(Locale.ROOT);
    }

    return "loss-" + (loss < 0.18 ? 1 : loss < 0.38 ? 2 : loss < 0.68 ? 3 : loss < 1 ? 4 : 5);
  }

  private static List<Block> blocks(ArrayReport.Day day, ArrayReport report, Texts texts) {
    int[] codes = day.hourCodes();
    List<Block> blocks = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= codes.length; to++) {
      if (to < codes.length && codes[to] == codes[from]) {
        continue;
      }
      if (codes[from] != AnalysedDay.NO_DATA) {
        FaultClass faultClass = FaultClass.ofCode(codes[from]);
        String title =
            texts.get(
                "array.mapCell", texts.date(day.date()), from, to, texts.faultClass(faultClass));
        blocks.add(new Block(from, to - from, style(faultClass, report.nameplate()), title));
      }
      from = to;
    }
    return blocks;
  }
}
