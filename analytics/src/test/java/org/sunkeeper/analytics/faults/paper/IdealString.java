package org.sunkeeper.analytics.faults.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ten ideal modules that {@link PaperMethod}'s network learns from. */
final class IdealString {
  static final double HEALTHY_W = 2000;

  private static final double[] IRRADIANCE =
      IntStream.range(0, 140).mapToDouble(i -> i * 7.0).toArray();

  static final Recording RECORDING =
      Recording.ofScaled(
          IRRADIANCE,
          Arrays.stream(IRRADIANCE).map(g -> g * HEALTHY_W / PaperMethod.FULL_SCALE_WM2).toArray(),
          PaperMethod.MODULES);

  private IdealString() {}

  static PaperClassifier train() {
    return PaperClassifier.radialBasis(RECORDING, Preparation.M4, 1);
  }

  /** Trains the network anew, and writes its parameters into the given folder. */
  public static void main(String[] arguments) throws IOException {
    try (PaperClassifier classifier = train()) {
      Files.write(
          Path.of(arguments[0], PaperMethod.PARAMETERS),
          Stream.concat(
                  Stream.of(
                      "# The RBF network's parameters, as IdealString.main in the tests writes"
                          + " them."),
                  Arrays.stream(classifier.parameters()).mapToObj(Double::toString))
              .toList());
    }
  }
}
