package org.sunkeeper.analytics.faults;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.faults.conditions.CellTemperatureModel;
import org.sunkeeper.analytics.faults.expected.ExpectedPower;
import org.sunkeeper.analytics.faults.hmm.ClassNetwork;
import org.sunkeeper.analytics.faults.hmm.Residuals;
import org.sunkeeper.analytics.faults.voltage.ExpectedVoltage;
import org.sunkeeper.analytics.models.Numbers;
import org.sunkeeper.analytics.solar.PvPowerModel;

/** All that judges one array: its expected power and its class network. Safe to share. */
public final class FaultModel {

  private static final int FORMAT = 1;

  /** Format 1, after the temperature coefficient of a model that learned on an unusual one. */
  private static final int FORMAT_WITH_GAMMA = 2;

  private static final long NAMEPLATE_SEED = 1;

  private final Classifier classifier;
  private final ClassNetwork classNetwork;

  FaultModel(
      PvPlant plant,
      @Nullable ExpectedPower expectedPower,
      @Nullable ExpectedVoltage expectedVoltage,
      FaultClasses classes,
      ClassNetwork classNetwork) {
    this.classNetwork = classNetwork;
    classifier =
        new Classifier(
            plant,
            expectedPower,
            expectedVoltage,
            classes,
            classes.emissions(classNetwork::densities));
  }

  /** The same for all small arrays, and for all large ones, so each is trained once. */
  private static final Map<Boolean, ClassNetwork> ASSUMED = new ConcurrentHashMap<>();

  /** The model of an array that has no history yet. */
  public static FaultModel ofNameplate(PvPlant plant) {
    FaultClasses classes = FaultClasses.rough(plant.array());
    return new FaultModel(
        plant,
        null,
        null,
        classes,
        ASSUMED.computeIfAbsent(
            Residuals.feelsClouds(plant.array()),
            large -> ClassNetwork.train(Residuals.assumed(large), new Random(NAMEPLATE_SEED))));
  }

  public FaultClasses classes() {
    return classifier.classes();
  }

  public Optional<Thermometer> thermometer() {
    return Optional.ofNullable(classifier.expectedPower())
        .map(expected -> Thermometer.of(expected.temperature()));
  }

  Classifier classifier() {
    return classifier;
  }

  /** Plain numbers behind a format version, so that loading runs no foreign code. */
  public byte[] toBytes() {
    ExpectedPower expectedPower = classifier.expectedPower();
    ExpectedVoltage expectedVoltage = classifier.expectedVoltage();
    double gammaPerK =
        expectedPower == null ? PvPowerModel.USUAL_GAMMA_PER_K : expectedPower.gammaPerK();
    boolean withGamma = gammaPerK != PvPowerModel.USUAL_GAMMA_PER_K;
    return Numbers.toBytes(
        withGamma ? FORMAT_WITH_GAMMA : FORMAT,
        out -> {
          if (withGamma) {
            out.writeDouble(gammaPerK);
          }
          Numbers.write(out, classes().classes().stream().mapToDouble(FaultClass::code).toArray());
          Numbers.write(out, classNetwork.parameters());
          out.writeBoolean(expectedPower != null);
          if (expectedPower != null) {
            out.writeUTF(expectedPower.temperature().name());
            Numbers.write(out, expectedPower.range().lowest());
            Numbers.write(out, expectedPower.range().highest());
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
    boolean withGamma =
        bytes.length >= Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == FORMAT_WITH_GAMMA;
    return Numbers.fromBytes(
        bytes,
        withGamma ? FORMAT_WITH_GAMMA : FORMAT,
        in -> {
          double gammaPerK = withGamma ? in.readDouble() : PvPowerModel.USUAL_GAMMA_PER_K;
          List<FaultClass> classes =
              Arrays.stream(Numbers.read(in))
                  .mapToObj(code -> FaultClass.ofCode((int) code))
                  .toList();
          ClassNetwork network = new ClassNetwork(Numbers.read(in));
          ExpectedPower expected =
              in.readBoolean()
                  ? new ExpectedPower(
                      CellTemperatureModel.valueOf(in.readUTF()),
                      gammaPerK,
                      new ExpectedPower.Range(Numbers.read(in), Numbers.read(in)),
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
