package org.sunkeeper.analytics.columns;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.plant.Location;
import org.sunkeeper.analytics.readings.FileColumn;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.analytics.readings.Stamping;

/**
 * What a file seems to hold.
 *
 * @param byDevice whether its devices are different things, each with a proposal of its own
 * @param plant the same file as one of several inverters, if it can be read so
 */
@Internal
public record FileProposal(
    FilePreview preview,
    boolean byDevice,
    List<ColumnProposal> columns,
    Stamping stamping,
    @Nullable PlantProposal plant)
    implements Serializable {
  private static final int MOST_TRACKS = 300;

  /** Stands in for a rating that is not known. */
  private static final double USUAL_RATING_W = 10_000;

  /** Without any values read, the titles alone decide. */
  public static FileProposal of(
      FilePreview preview, Map<FileColumn, Series> read, Location location, Prospect prospect) {
    boolean byDevice = devicesDiffer(preview);
    List<Track> tracks =
        (byDevice ? preview.devices() : List.of(""))
            .stream()
                .flatMap(
                    device ->
                        preview.columns().stream()
                            .map(column -> Track.of(preview, column, device, read)))
                .filter(track -> !track.devices().isEmpty())
                .limit(MOST_TRACKS)
                .toList();
    double ratedW = prospect.ratedW() > 0 ? prospect.ratedW() : USUAL_RATING_W;
    List<Clues> clues = tracks.stream().map(track -> track.clues(read, location, ratedW)).toList();
    List<ColumnProposal> columns = new ArrayList<>();
    IntStream.range(0, tracks.size())
        .forEach(at -> columns.add(new ColumnProposal(tracks.get(at), clues.get(at), null)));
    for (Group group : Selection.of(clues, prospect, preview.ranges())) {
      for (int at : group.members().keySet()) {
        Clues part = clues.get(at).sharedBy(group.members().size());
        columns.set(at, new ColumnProposal(tracks.get(at), part, group.quantity()));
      }
    }
    // A date's value, and a span's, is of the time that begins there.
    boolean spans = preview.ranges() || preview.datesAlone();
    return new FileProposal(
        preview,
        byDevice,
        List.copyOf(columns),
        spans ? Stamping.START : Stamping.INSTANT,
        byDevice || !prospect.hasOutput()
            ? null
            : PlantProposal.of(
                    Inverters.in(preview),
                    read,
                    location,
                    new Prospect(prospect.usable(), ratedW),
                    preview.ranges())
                .orElse(null));
  }

  /** Inverters are alike but for a number. Entities, and a meter among inverters, are not. */
  private static boolean devicesDiffer(FilePreview preview) {
    if (preview.devices().isEmpty()) {
      return false;
    }
    boolean bareValues =
        preview.columns().stream()
            .map(column -> Title.of(column.titles()))
            .allMatch(
                title ->
                    title.units().isEmpty()
                        && !title.says(Concept.POWER, Concept.ENERGY, Concept.PRODUCTION));
    return (bareValues
            && (preview.columns().size() == 1
                || Title.of(List.of(preview.deviceColumn())).says(Concept.ENTITY)))
        || preview.devices().stream()
                .map(device -> Title.of(List.of(device)).concepts())
                .map(
                    said ->
                        said.stream()
                            .filter(one -> one != Concept.PART && one.compareTo(Concept.STATUS) < 0)
                            .toList())
                .distinct()
                .count()
            > 1;
  }
}
