package org.sunkeeper.analytics.faults;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.models.Numbers;

/** All that judges one array: its expected power and its class network. Safe to share. */
public final class FaultModel {

  private static final int FORMAT = 1;
  private static final long NAMEPLATE_SEED = 1;

  private final PvPlant plant;
  private final @Nullable ExpectedPower expectedPower;
  private final @Nullable ExpectedVoltage expectedVoltage;
  private final ClassNetwork classNetwork;
  private final Likelihoods likelihoods;

  FaultModel(
      PvPlant plant,
      @Nullable ExpectedPower expectedPower,
      @Nullable ExpectedVoltage expectedVoltage,
      FaultClasses classes,
      ClassNetwork classNetwork) {
    this.plant = plant;
    this.expectedPower = expectedPower;
    this.expectedVoltage = expectedVoltage;
    this.classNetwork = classNetwork;
    likelihoods = new Likelihoods(classes, classNetwork);
  }

  /** The same for every array, so it is trained once. */
  private static final class Assumed {
    static final ClassNetwork NETWORK =
        ClassNetwork.train(Residuals.assumed(), new Random(NAMEPLATE_SEED));
  }

  /** The model of an array that has no history yet. */
  public static FaultModel ofNameplate(PvPlant plant) {
    FaultClasses classes = FaultClasses.rough(plant.array());
    return new FaultModel(plant, null, null, classes, Assumed.NETWORK);
  }

  public FaultClasses classes() {
    return likelihoods.classes;
  }

  public Optional<Thermometer> thermometer() {
    return Optional.ofNullable(expectedPower).map(ExpectedPower::thermometer);
  }

  Likelihoods likelihoods() {
    return likelihoods;
  }

  Judgement judge(PvSamples samples, List<MarkedSpan> marks, @Nullable PathState start) {
    Scene scene = new Scene(plant, samples);
    Thermometer thermometer = thermometer().orElseGet(() -> Thermometer.bestFor(scene));
    double[] powerW =
        expectedPower == null ? Nameplate.powerW(scene, thermometer) : expectedPower.powerW(scene);
    Gate gate = new Gate(scene, powerW);
    Supplier<Judgement> byPower =
        () ->
            new Judgement(
                gate, likelihoods, thermometer, new VoltagePath(gate, thermometer), marks, start);
    if (IntStream.range(0, scene.size()).noneMatch(i -> scene.isElectrical(i) && gate.passes(i))) {
      return byPower.get();
    }
    double smallestLoss = classes().smallestFault().lossShare(plant.array());
    // Until it is trained, the healthy voltage comes from these very days, or else from the label.
    return Optional.ofNullable(expectedVoltage)
        .or(() -> ExpectedVoltage.fit(byPower.get()))
        .or(() -> ExpectedVoltage.ofDatasheet(plant))
        .map(expected -> VoltagePath.decode(gate, thermometer, expected, smallestLoss))
        .map(voltage -> new Judgement(gate, likelihoods, thermometer, voltage, marks, start))
        .orElseGet(byPower);
  }

  /** Plain numbers behind a format version, so that loading runs no foreign code. */
  public byte[] toBytes() {
    return Numbers.toBytes(
        FORMAT,
        out -> {
          Numbers.write(out, classes().classes().stream().mapToDouble(FaultClass::code).toArray());
          Numbers.write(out, classNetwork.parameters());
          out.writeBoolean(expectedPower != null);
          if (expectedPower != null) {
            out.writeUTF(expectedPower.thermometer().name());
            Numbers.write(out, expectedPower.seen().lowest());
            Numbers.write(out, expectedPower.seen().highest());
            out.writeDouble(expectedPower.usualCorrection());
            Numbers.write(out, expectedPower.parameters());
          }
          if (expectedVoltage != null) {
            Numbers.write(out, expectedVoltage.coefficients());
            out.writeDouble(expectedVoltage.scatter());
          }
        });
  }

  public static FaultModel fromBytes(PvPlant plant, byte[] bytes) {
    return Numbers.fromBytes(
        bytes,
        FORMAT,
        in -> {
          List<FaultClass> classes =
              Arrays.stream(Numbers.read(in))
                  .mapToObj(code -> FaultClass.ofCode((int) code))
                  .toList();
          ClassNetwork network = new ClassNetwork(Numbers.read(in));
          ExpectedPower expected =
              in.readBoolean()
                  ? new ExpectedPower(
                      Thermometer.valueOf(in.readUTF()),
                      new ExpectedPower.Seen(Numbers.read(in), Numbers.read(in)),
                      in.readDouble(),
                      Numbers.read(in))
                  : null;
          ExpectedVoltage voltage =
              in.available() > 0 ? new ExpectedVoltage(Numbers.read(in), in.readDouble()) : null;
          return new FaultModel(
              plant, expected, voltage, new FaultClasses(plant.array(), classes), network);
        });
  }
}
