package org.sunkeeper.web.faults.paper;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.faults.FaultClass;
import org.sunkeeper.analytics.faults.paper.PaperComparison;
import org.sunkeeper.analytics.faults.paper.PaperMethod;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.web.faults.ClassMap;
import org.sunkeeper.web.frame.Texts;

/**
 * A day's classes by each method, as blocks to draw along its seconds.
 *
 * @param hours the site's clock at even steps through the day, which may have 23 or 25 hours
 */
public record ClassStrips(String agreement, long seconds, List<Strip> strips, List<String> hours) {
  private static final Bundle BUNDLE = Bundle.beside(ClassStrips.class);
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);
  private static final int HOUR_STEPS = 4;

  public record Strip(
      String name, String about, List<Block> blocks, List<ClassMap.Swatch> legend) {}

  public record Block(long second, long seconds, String style, String title) {}

  /** A class as it is drawn and named. */
  private record Shown(String style, String label, double loss, int code) {}

  static ClassStrips of(PaperComparison day, LocalDate date, ZoneId zone, Texts texts) {
    ZonedDateTime start = date.atStartOfDay(zone);
    long seconds = Duration.between(start, date.plusDays(1).atStartOfDay(zone)).toSeconds();
    List<Shown> ours =
        day.samples().stream()
            .map(
                one ->
                    shown(
                        one.ours(),
                        one.ours().lossShare(day.array()),
                        texts.faultClass(one.ours())))
            .toList();
    List<Shown> paper =
        day.samples().stream().map(one -> inTenths(one.paper(), day.array(), texts)).toList();
    return new ClassStrips(
        BUNDLE.text("agreement", day.agreeing(), day.judged()),
        seconds,
        List.of(
            new Strip(
                BUNDLE.text("ours"),
                BUNDLE.text("ours.about"),
                blocks(day, ours, start),
                legend(ours)),
            new Strip(
                BUNDLE.text("paper"),
                BUNDLE.text("paper.about", texts.power(day.healthyW())),
                blocks(day, paper, start),
                legend(paper))),
        IntStream.rangeClosed(0, HOUR_STEPS)
            .mapToObj(
                step ->
                    step == HOUR_STEPS
                        ? "24:00"
                        : CLOCK.format(start.plusSeconds(seconds * step / HOUR_STEPS)))
            .toList());
  }

  private static Shown inTenths(FaultClass paper, PvArray array, Texts texts) {
    double loss =
        paper.state().isWithoutPower() ? 1 : (double) paper.modulesOut() / PaperMethod.MODULES;
    boolean tenths = paper.modulesOut() > 0 && array.modules() != PaperMethod.MODULES;
    return shown(
        paper,
        loss,
        tenths
            ? BUNDLE.text("paper.shareOut", texts.percent(loss))
            : paper.equals(FaultClass.SLEEP) ? BUNDLE.text("paper.off") : texts.faultClass(paper));
  }

  private static Shown shown(FaultClass faultClass, double loss, String label) {
    return new Shown(ClassMap.style(faultClass, loss), label, loss, faultClass.code());
  }

  /** Equal samples in a row are one block, unless a gap lies between them. */
  private static List<Block> blocks(PaperComparison day, List<Shown> shown, ZonedDateTime start) {
    List<PaperComparison.Sample> samples = day.samples();
    long startMs = start.toInstant().toEpochMilli();
    List<Block> blocks = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= samples.size(); to++) {
      long endMs = samples.get(to - 1).timeMs() + samples.get(to - 1).spanMs();
      if (to < samples.size()
          && shown.get(to).equals(shown.get(from))
          && samples.get(to).timeMs() <= endMs) {
        continue;
      }
      long first = (samples.get(from).timeMs() - startMs) / 1000;
      long end = Math.max(first + 1, (endMs - startMs) / 1000);
      blocks.add(
          new Block(
              first,
              end - first,
              shown.get(from).style,
              BUNDLE.text(
                  "block",
                  CLOCK.format(start.plusSeconds(first)),
                  CLOCK.format(start.plusSeconds(end)),
                  shown.get(from).label)));
      from = to;
    }
    return blocks;
  }

  private static List<ClassMap.Swatch> legend(List<Shown> shown) {
    Map<String, String> labels = new LinkedHashMap<>();
    shown.stream()
        .distinct()
        .sorted(Comparator.comparingDouble(Shown::loss).thenComparingInt(Shown::code))
        .forEach(one -> labels.merge(one.style, one.label, (first, next) -> first + " · " + next));
    return labels.entrySet().stream()
        .map(entry -> new ClassMap.Swatch(entry.getKey(), entry.getValue()))
        .toList();
  }
}
