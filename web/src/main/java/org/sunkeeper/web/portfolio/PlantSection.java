package org.sunkeeper.web.portfolio;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonArrayBuilder;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.yields.HeatMap;
import org.sunkeeper.analytics.yields.PlantBoard;
import org.sunkeeper.ejb.figures.Figures;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.plant.SiteHeading;
import org.sunkeeper.ejb.portfolio.Production;
import org.sunkeeper.ejb.portfolio.SiteViews;
import org.sunkeeper.web.frame.Texts;
import org.sunkeeper.web.frame.TimeChart;

/**
 * A site's arrays together: their energy, their power and their heat maps, as its page draws them.
 */
public final class PlantSection {
  /** The least share of each shade but the worst. */
  private static final double[] SHADES = {0.95, 0.85, 0.7, 0.4};

  private final SiteHeading site;
  private final SiteViews.Plant plant;
  private final Texts texts;

  /** A heat map, with the labels of its first and last column. */
  public record Grid(List<Row> rows, int columns, String first, String last) {}

  /** The link is empty for the row that stands for all others. */
  public record Row(String label, String link, List<Cell> cells) {}

  public record Cell(String style, String title) {}

  PlantSection(SiteHeading site, SiteViews.Plant plant, Texts texts) {
    this.site = site;
    this.plant = plant;
    this.texts = texts;
  }

  public Production getProduction() {
    return plant.production();
  }

  public String getDayLabel() {
    return plant.today()
        ? texts.get("plant.today")
        : texts.get("plant.day", texts.date(plant.board().last()));
  }

  public String getMonthLabel() {
    return texts.get("plant.month", Figures.month(plant.board().last()));
  }

  /** Where the energy is measured. */
  public String getSource() {
    int dc = plant.board().dcArrays();
    return texts.get(
        plant.production().metered()
            ? "plant.byMeter"
            : dc == 0
                ? "plant.byInverters"
                : dc == plant.board().arrays().parts() ? "plant.inDc" : "plant.partlyDc");
  }

  /** Over the newest day, or null. */
  public @Nullable Double getShare() {
    PlantBoard board = plant.board();
    int first =
        (int)
            (Duration.between(
                        board.charted().first().atStartOfDay(site.zone()),
                        board.last().atStartOfDay(site.zone()))
                    .toMillis()
                / PlantBoard.STEP_MS);
    int[] both =
        IntStream.range(first, board.expectedW().length)
            .filter(i -> board.expectedW()[i] > 0)
            .toArray();
    return both.length == 0
        ? null
        : Arrays.stream(both).mapToDouble(i -> board.measuredW()[i]).sum()
            / Arrays.stream(both).mapToDouble(i -> board.expectedW()[i]).sum();
  }

  /** Empty for arrays that give only totals. */
  public String getChart() {
    PlantBoard board = plant.board();
    if (Arrays.stream(board.measuredW()).filter(Double::isFinite).count()
        <= PlantBoard.CHARTED_DAYS) {
      return "";
    }
    long startMs =
        TimeSpan.of(board.charted(), site.zone()).from().toEpochMilli() + PlantBoard.STEP_MS / 2;
    Function<double[], JsonArrayBuilder> line =
        powerW -> {
          JsonArrayBuilder points = JSON.createArrayBuilder();
          IntStream.range(0, powerW.length)
              .forEach(
                  i ->
                      points.add(
                          TimeChart.point(
                              TimeChart.wallClockMs(startMs + i * PlantBoard.STEP_MS, site.zone()),
                              powerW[i] / 1000)));
          return points;
        };
    return new TimeChart()
        .with(texts.get("array.measured"), line.apply(board.measuredW()))
        .with(texts.get("array.expected"), line.apply(board.expectedW()))
        .toJson(
            board.charted(),
            JSON.createObjectBuilder()
                .add("unit", texts.get("unit.kw"))
                .add("bands", JSON.createArrayBuilder()));
  }

  /** Null for a single array, whose own page says more. */
  public @Nullable Grid getArrays() {
    PlantBoard board = plant.board();
    LocalDate first = board.last().minusDays(PlantBoard.MAPPED_DAYS - 1);
    return board.arrays().parts() < 2
        ? null
        : grid(
            board.arrays(),
            at -> texts.date(first.plusDays(at)),
            row -> "/pv-array?site=" + site.key() + "&installation=" + row.array());
  }

  /** Null without measured strings. */
  public @Nullable Grid getStrings() {
    PlantBoard board = plant.board();
    return board.strings().parts() < 2
        ? null
        : grid(
            board.strings(),
            hour -> String.format(Locale.ROOT, "%02d:00", hour),
            row ->
                "/explorer?site=%s&series=%s&series=%s:power&to=%s"
                    .formatted(
                        site.key(), row.sensor(), row.array(), board.stringsDay().plusDays(1)));
  }

  public LocalDate getStringsDay() {
    return plant.board().stringsDay();
  }

  /** From the first to the last column that knows anything. */
  private @Nullable Grid grid(
      HeatMap map, IntFunction<String> label, Function<HeatMap.Row, String> link) {
    IntSummaryStatistics known =
        Stream.concat(map.rows().stream().map(HeatMap.Row::shares), Stream.of(map.others()))
            .flatMapToInt(
                shares -> IntStream.range(0, shares.length).filter(at -> !Double.isNaN(shares[at])))
            .summaryStatistics();
    if (known.getCount() == 0) {
      return null;
    }
    Function<double[], List<Cell>> cells =
        shares ->
            IntStream.rangeClosed(known.getMin(), known.getMax())
                .mapToObj(at -> cell(label.apply(at), shares[at]))
                .toList();
    List<Row> rows = new ArrayList<>();
    map.rows()
        .forEach(
            row ->
                rows.add(
                    new Row(
                        plant.names().get(row.array())
                            + (row.sensor().isEmpty()
                                ? ""
                                : " · " + plant.names().get(":" + row.sensor())),
                        link.apply(row),
                        cells.apply(row.shares()))));
    if (map.others().length > 0) {
      rows.add(
          new Row(
              texts.get("plant.others", map.parts() - map.rows().size()),
              "",
              cells.apply(map.others())));
    }
    return new Grid(
        rows,
        known.getMax() - known.getMin() + 1,
        label.apply(known.getMin()),
        label.apply(known.getMax()));
  }

  private Cell cell(String label, double share) {
    long lost = Arrays.stream(SHADES).filter(least -> share < least).count();
    return Double.isNaN(share)
        ? new Cell("sleep", label + ": " + texts.get("plant.unknown"))
        : new Cell(
            lost == 0 ? "normal" : "loss-" + lost, label + ": " + Math.round(100 * share) + " %");
  }
}
