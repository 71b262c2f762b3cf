package org.sunkeeper.analytics.trough;

import org.sunkeeper.analytics.models.Numbers;

/** What a loop's model version holds: the calibration that the observer runs on, and ANFIS. */
public record TroughModel(Calibration calibration, Anfis anfis) {

  public static final long SEED = 1;

  private static final int FORMAT = 1;
  private static final int CHECKING_STATES = 300;

  public static TroughModel of(Loop loop, Calibration calibration) {
    return new TroughModel(
        calibration, Anfis.train(SteadyState.draw(loop, calibration, Anfis.TRAINING_STATES, SEED)));
  }

  /** On simulated steady states that it was not trained on. */
  public double anfisRmseC(Loop loop) {
    return anfis.rmseC(SteadyState.draw(loop, calibration, CHECKING_STATES, SEED + 1));
  }

  public byte[] toBytes() {
    return Numbers.toBytes(
        FORMAT,
        out -> {
          Numbers.write(out, calibration.toArray());
          anfis.write(out);
        });
  }

  public static TroughModel fromBytes(byte[] bytes) {
    return Numbers.fromBytes(
        bytes, FORMAT, in -> new TroughModel(Calibration.of(Numbers.read(in)), Anfis.read(in)));
  }
}
