package org.sunkeeper.analytics.columns;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.formats.FilePreview;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.readings.FileColumn;

/** What one column seems to hold, for all of a file's devices or for one. */
@Internal
public final class ColumnProposal implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Track track;
  private final Clues clues;
  private final @Nullable Quantity quantity;

  ColumnProposal(Track track, Clues clues, @Nullable Quantity quantity) {
    this.track = track;
    this.clues = clues;
    this.quantity = quantity;
  }

  public FilePreview.Column column() {
    return track.column();
  }

  /** Empty unless each device is a thing of its own. */
  public String device() {
    return track.device();
  }

  public List<String> samples() {
    return track.samples();
  }

  /** Empty if it is better left unused. */
  public Optional<Quantity> quantity() {
    return Optional.ofNullable(quantity);
  }

  /** For the proposed quantity, or for whichever is chosen in its place. */
  public UnitProposal unit(Quantity chosen) {
    return clues.unit(chosen);
  }

  /** One for each sensor that it gives. */
  public List<FileColumn> sources() {
    return track.sources();
  }

  /**
   * Whether it is nearer to the rating than several like it would be. Empty unless it is an output
   * in a stated unit.
   */
  Optional<Boolean> fitsBetterAlone(int inverters) {
    return quantity()
        .filter(one -> one.isOutput() && !clues.unit(one).guessed() && clues.level(one).top() > 0)
        .map(one -> clues.misfit(one) < clues.sharedBy(inverters).misfit(one));
  }
}
