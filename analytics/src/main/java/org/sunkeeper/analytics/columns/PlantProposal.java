package org.sunkeeper.analytics.columns;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Series;

/**
 * A file as that of several inverters, with one proposal for each column that they all have.
 *
 * @param inverters their names in the file
 * @param likely whether the nameplate fits one inverter better than all together, or else it has
 *     strings
 */
@Internal
public record PlantProposal(List<String> inverters, List<Family> families, boolean likely)
    implements Serializable {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** Columns that hold the same. The first with values stands for them. */
  public record Family(ColumnProposal proposal, List<Member> members) implements Serializable {}

  /**
   * One sensor.
   *
   * @param inverter empty for the whole site
   * @param string its name if it is a current, or empty, as is its input
   */
  public record Member(FileColumn column, String inverter, String string, String input)
      implements Serializable {}

  private record Read(Track track, Clues clues) {}

  static Optional<PlantProposal> of(
      Inverters found,
      Map<FileColumn, Series> read,
      Location location,
      Prospect prospect,
      boolean ranges) {
    if (found.columns().size() < 2) {
      return Optional.empty();
    }
    Function<Inverters.Column, Read> reader =
        one -> {
          // The head of so wide a file is one night.
          double[] awake =
              Arrays.stream(read.getOrDefault(one.source(), Series.EMPTY).values())
                  .filter(value -> value != 0)
                  .toArray();
          Track track =
              new Track(
                  one.column(),
                  one.source().deviceColumn(),
                  "",
                  List.of(one.source().device()),
                  awake.length == 0 ? one.column().samples() : Track.samples(awake));
          List<String> titles =
              Stream.concat(Stream.of(one.own()), one.column().titles().stream().skip(1)).toList();
          return new Read(
              track,
              new Clues(
                  Title.of(titles),
                  Shape.of(read.getOrDefault(one.source(), Series.EMPTY), location),
                  prospect.ratedW()));
        };
    Map<String, List<Member>> members = new LinkedHashMap<>();
    Map<String, Read> samples = new LinkedHashMap<>();
    found
        .columns()
        .forEach(
            (inverter, columns) ->
                columns.forEach(
                    one -> {
                      Read sample =
                          samples.compute(
                              one.family(),
                              (family, earlier) ->
                                  earlier == null
                                          || (earlier.clues.shape().level().top() == 0
                                              && read.containsKey(one.source()))
                                      ? reader.apply(one)
                                      : earlier);
                      members
                          .computeIfAbsent(one.family(), family -> new ArrayList<>())
                          .add(member(one, inverter, sample.clues.title()));
                    }));
    List<ColumnProposal> own = proposals(List.copyOf(samples.values()), prospect, ranges, false);
    List<List<Member>> grouped = List.copyOf(members.values());
    List<ColumnProposal> shared =
        proposals(
            found.shared().stream()
                .map(reader)
                .map(
                    one ->
                        new Read(
                            one.track,
                            new Clues(
                                one.clues.title(),
                                one.clues.shape(),
                                prospect.ratedW() * found.columns().size())))
                .toList(),
            prospect,
            ranges,
            true);
    List<Family> families =
        Stream.concat(
                IntStream.range(0, own.size())
                    .mapToObj(at -> new Family(own.get(at), grouped.get(at))),
                IntStream.range(0, shared.size())
                    .mapToObj(
                        at ->
                            new Family(
                                shared.get(at),
                                List.of(new Member(found.shared().get(at).source(), "", "", "")))))
            .toList();
    boolean strings =
        families.stream()
            .anyMatch(
                family ->
                    family.proposal.quantity().equals(Optional.of(Quantity.DC_CURRENT))
                        && family.members.size() > found.columns().size()
                        && !family.members.get(0).string.isEmpty());
    return Optional.of(
        new PlantProposal(
            List.copyOf(found.columns().keySet()),
            families,
            own.stream()
                .flatMap(one -> one.fitsBetterAlone(found.columns().size()).stream())
                .findFirst()
                .orElse(strings)));
  }

  /** A numbered current is a string's, unless it is only said to be an input's. */
  private static Member member(Inverters.Column one, String inverter, Title title) {
    List<String> numbers = NUMBER.matcher(one.own()).results().map(MatchResult::group).toList();
    boolean string =
        !numbers.isEmpty()
            && (numbers.size() > 1 || title.says(Concept.STRING) || !title.says(Concept.MPPT));
    return new Member(
        one.source(),
        inverter,
        string ? one.column().title() : "",
        string && numbers.size() > 1 ? numbers.get(0) : "");
  }

  private static List<ColumnProposal> proposals(
      List<Read> columns, Prospect prospect, boolean ranges, boolean ofSite) {
    Map<Integer, Quantity> chosen = new HashMap<>();
    for (int at = 0; at < columns.size(); at++) {
      Quantity quantity = byTitle(columns.get(at).clues.title(), ofSite);
      if (quantity != null && !chosen.containsValue(quantity)) {
        chosen.put(at, quantity);
      }
    }
    // The sum of the inverters is no meter.
    int[] open =
        IntStream.range(0, columns.size())
            .filter(
                at ->
                    !chosen.containsKey(at)
                        && (!ofSite
                            || columns
                                .get(at)
                                .clues
                                .title()
                                .says(Concept.METER, Concept.EXPORT, Concept.GRID)
                            || new Meaning(columns.get(at).clues, prospect, ranges)
                                .quantity()
                                .filter(Quantity::addsUp)
                                .isEmpty()))
            .toArray();
    for (Group group :
        Selection.of(
            Arrays.stream(open).mapToObj(at -> columns.get(at).clues).toList(), prospect, ranges)) {
      if (!chosen.containsValue(group.quantity())) {
        group.members().keySet().forEach(at -> chosen.put(open[at], group.quantity()));
      }
    }
    return IntStream.range(0, columns.size())
        .mapToObj(
            at -> new ColumnProposal(columns.get(at).track, columns.get(at).clues, chosen.get(at)))
        .toList();
  }

  /** What the words alone say among a plant's columns, where "i5" needs no "DC". */
  private static @Nullable Quantity byTitle(Title title, boolean ofSite) {
    if (title.says(Concept.STATUS) && !title.says(Concept.FOREIGN)) {
      return Quantity.STATUS_CODE;
    }
    if (title.says(Concept.LIMIT)) {
      return Quantity.POWER_LIMIT;
    }
    if (ofSite) {
      return title.says(Concept.DIFFUSE) ? Quantity.DHI : null;
    }
    if (title.says(Concept.ANGLE) && !title.says(Concept.PHASE)) {
      return Quantity.TRACKER_ANGLE;
    }
    if (title.says(Concept.NO_READING, Concept.FOREIGN, Concept.POWER, Concept.ENERGY)) {
      return null;
    }
    boolean alternating = title.says(Concept.AC, Concept.GRID, Concept.PHASE);
    if (title.says(Concept.VOLTAGE) || title.unitOf(Quantity.DC_VOLTAGE).isPresent()) {
      return alternating ? Quantity.AC_VOLTAGE : Quantity.DC_VOLTAGE;
    }
    return (title.says(Concept.CURRENT, Concept.STRING) || title.isIn(Quantity.DC_CURRENT))
            && title.numbers() > 0
            && !alternating
        ? Quantity.DC_CURRENT
        : null;
  }
}
