package org.sunkeeper.analytics.intake;

import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.formats.DateOrder;
import org.sunkeeper.analytics.formats.DecimalMark;
import org.sunkeeper.analytics.formats.Measure;
import org.sunkeeper.analytics.formats.Stamp;
import org.sunkeeper.analytics.formats.TextFile;
import org.sunkeeper.analytics.formats.UnreadableFile;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.analytics.text.Quote;

/** A first pass over a file that settles its date order and decimal marks, or refuses to guess. */
final class Survey {
  private static final Bundle TEXTS = Bundle.beside(Survey.class);

  /** So many dates that prove an order settle it. */
  private static final int DECISIVE_VOTES = 20;

  private static final int FEWEST_ROWS = 2000;

  private final Layout layout;
  private final ImportOptions options;
  private final ImportOptions usual;
  private final Map<DateOrder, Integer> fittingDates = new EnumMap<>(DateOrder.class);
  private final Map<Integer, MarkEvidence> marks = new HashMap<>();
  private boolean marksSummer;
  private TextFile.@Nullable Row openDate;
  private boolean allDotted = true;
  private boolean longYears = true;
  private @Nullable Stamp previous;
  private int risingOverFalling;
  private int rows;

  /** The usual options serve only where the file leaves a question open. */
  Survey(Layout layout, ImportOptions options, ImportOptions usual) throws IOException {
    this.usual = usual;
    this.layout = layout;
    this.options = options;
    layout.columns().values().forEach(column -> marks.computeIfAbsent(column, MarkEvidence::new));
    layout.file().read(layout.separator(), this::add, percent -> {});
  }

  private boolean add(TextFile.Row row) {
    if (row.line() > layout.header().line()) {
      Optional<Stamp> stamp = layout.time().stamp(row);
      if (stamp.isPresent()) {
        add(row, stamp.get());
      } else if (rows > 0) {
        marks.values().forEach(mark -> mark.addTotal(row, layout.isSummary(row)));
      }
    }
    return rows < FEWEST_ROWS || !isSettled();
  }

  private void add(TextFile.Row row, Stamp stamp) {
    rows++;
    if (stamp.order() == null) {
      Set<DateOrder> orders = stamp.possibleOrders();
      orders.forEach(order -> fittingDates.merge(order, 1, Integer::sum));
      allDotted &= stamp.dotted();
      longYears &= stamp.third() >= 100;
      if (openDate == null && orders.stream().map(stamp::in).distinct().count() > 1) {
        openDate = row;
      }
    }
    if (previous != null) {
      risingOverFalling += Integer.signum(stamp.timeOfDay().compareTo(previous.timeOfDay()));
    }
    previous = stamp;
    marksSummer |= stamp.summer();
    marks.values().forEach(mark -> mark.add(row));
  }

  private boolean isSettled() {
    boolean dates =
        options.dateOrder() != null
            || fittingDates.isEmpty()
            || leadOfBestOrder() >= DECISIVE_VOTES;
    return dates
        && (options.decimalMark() != null
            || marks.values().stream().allMatch(MarkEvidence::isSettled));
  }

  boolean marksSummer() {
    return marksSummer;
  }

  boolean isNewestFirst() {
    return risingOverFalling < 0;
  }

  /** The order that the dates themselves show, if any do. */
  Optional<DateOrder> provenOrder() {
    return leadOfBestOrder() > toleratedTypos() ? Optional.of(bestOrder()) : Optional.empty();
  }

  DateOrder dateOrder() {
    DateOrder given = options.dateOrder();
    if (given != null) {
      if (fitting(bestOrder()) > fitting(given) + toleratedTypos()) {
        throw UnreadableFile.invalid(TEXTS.text("survey.wrongOrder", given, bestOrder()));
      }
      return given;
    }
    // A single date with a 13 in it may be a typing error, and must not decide for all the others.
    if (openDate == null || leadOfBestOrder() > toleratedTypos()) {
      return bestOrder();
    }
    DateOrder titled = layout.titledOrder();
    if (titled != null && fitting(titled) >= fitting(bestOrder())) {
      return titled;
    }
    if (allDotted && longYears && fitting(DateOrder.DMY) >= fitting(DateOrder.MDY)) {
      return DateOrder.DMY;
    }
    DateOrder habit = usual.dateOrder();
    if (habit != null && fitting(habit) + toleratedTypos() >= fitting(bestOrder())) {
      return habit;
    }
    Stamp stamp = layout.time().stamp(openDate).orElseThrow();
    DateTimeFormatter inWords = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
    throw UnreadableFile.invalid(
        TEXTS.text(
            "survey.openOrder",
            openDate.line(),
            Quote.of(openDate.cell(layout.time().date())),
            stamp.possibleOrders().stream()
                .map(order -> inWords.format(stamp.in(order).orElseThrow()) + " (" + order + ")")
                .reduce((some, next) -> TEXTS.text("survey.or", some, next))
                .orElseThrow()));
  }

  /** The column's own evidence, or else that of the whole file. */
  DecimalMark decimalMark(int column) {
    if (options.decimalMark() != null) {
      return options.decimalMark();
    }
    MarkEvidence own = Objects.requireNonNull(marks.get(column));
    int votes =
        own.votes() != 0
            ? own.votes()
            : marks.values().stream().mapToInt(MarkEvidence::votes).sum();
    TextFile.Row ambiguous = own.ambiguous().orElse(null);
    if (votes != 0 || ambiguous == null) {
      return votes < 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    String cell = Measure.of(ambiguous.cell(column)).number();
    // Beside a bare 950, a 1.050 may well be a thousand and fifty.
    if (layout.separator() == ',' && cell.contains(".") && !own.hasBareHundreds()) {
      return DecimalMark.POINT;
    }
    if (usual.decimalMark() != null) {
      return usual.decimalMark();
    }
    throw UnreadableFile.invalid(
        TEXTS.text(
            "survey.openMark",
            ambiguous.line(),
            Quote.of(cell),
            cell.replace(',', '.'),
            cell.replaceAll("[.,]", "")));
  }

  private int toleratedTypos() {
    return rows > 20 ? 1 : 0;
  }

  private int fitting(DateOrder order) {
    return fittingDates.getOrDefault(order, 0);
  }

  private DateOrder bestOrder() {
    return Collections.max(List.of(DateOrder.values()), Comparator.comparing(this::fitting));
  }

  private int leadOfBestOrder() {
    int[] counts = Arrays.stream(DateOrder.values()).mapToInt(this::fitting).sorted().toArray();
    return counts[2] - counts[1];
  }
}
