package org.sunkeeper.analytics.faults;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** All that judges one array: its expected power and its class network. Safe to share. */
public final class FaultModel {

  private static final int FORMAT = 1;
  private static final long NAMEPLATE_SEED = 1;

  private final PvPlant plant;
  private final @Nullable ExpectedPower expectedPower;
  private final ClassNetwork classNetwork;
  private final Likelihoods likelihoods;

  FaultModel(
      PvPlant plant,
      @Nullable ExpectedPower expectedPower,
      FaultClasses classes,
      ClassNetwork classNetwork) {
    this.plant = plant;
    this.expectedPower = expectedPower;
    this.classNetwork = classNetwork;
    likelihoods = new Likelihoods(classes, classNetwork);
  }

  /** The model of an array that has no history yet. */
  public static FaultModel ofNameplate(PvPlant plant) {
    FaultClasses classes = FaultClasses.rough(plant.array());
    return new FaultModel(
        plant, null, classes, ClassNetwork.train(Residuals.assumed(), new Random(NAMEPLATE_SEED)));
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
    return new Judgement(new Gate(scene, powerW), likelihoods, thermometer, marks, start);
  }

  /** Plain numbers behind a format version, so that loading runs no foreign code. */
  public byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(FORMAT);
      write(out, classes().classes().stream().mapToDouble(FaultClass::code).toArray());
      write(out, classNetwork.parameters());
      out.writeBoolean(expectedPower != null);
      if (expectedPower != null) {
        out.writeUTF(expectedPower.thermometer().name());
        write(out, expectedPower.seen().lowest());
        write(out, expectedPower.seen().highest());
        out.writeDouble(expectedPower.usualCorrection());
        write(out, expectedPower.parameters());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static FaultModel fromBytes(PvPlant plant, byte[] bytes) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      int format = in.readInt();
      if (format != FORMAT) {
        throw new IllegalArgumentException("This release cannot read model format " + format);
      }
      List<FaultClass> classes =
          Arrays.stream(read(in)).mapToObj(code -> FaultClass.ofCode((int) code)).toList();
      ClassNetwork network = new ClassNetwork(read(in));
      ExpectedPower expected =
          in.readBoolean()
              ? new ExpectedPower(
                  Thermometer.valueOf(in.readUTF()),
                  new ExpectedPower.Seen(read(in), read(in)),
                  in.readDouble(),
                  read(in))
              : null;
      return new FaultModel(plant, expected, new FaultClasses(plant.array(), classes), network);
    } catch (IOException e) {
      throw new IllegalArgumentException("The stored model is damaged", e);
    }
  }

  private static void write(DataOutputStream out, double[] values) throws IOException {
    out.writeInt(values.length);
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  private static double[] read(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > in.available() / Double.BYTES) {
      throw new EOFException();
    }
    double[] values = new double[length];
    for (int i = 0; i < length; i++) {
      values[i] = in.readDouble();
    }
    return values;
  }
}
