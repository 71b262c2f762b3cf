package org.sunkeeper.analytics.heater;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sunkeeper.analytics.heater.learners.Contest;
import org.sunkeeper.analytics.heater.learners.Sample;
import org.sunkeeper.analytics.models.Numbers;

/** What estimates a heater's test results from its seven figures. */
public record HeaterModel(
    Experience experience, int heaters, Contest collectionRate, Contest lossCoefficient) {
  public static final long SEED = 1;

  /** A catalogue needs so many different heaters to be learned from. */
  public static final int HEATERS_NEEDED = 100;

  static final int SIMULATED_HEATERS = 915;

  private static final int FORMAT = 1;
  private static final String FIRST_MODEL = "simulated.model";
  private static final double DEVIATIONS_OF_90_PERCENT = 1.645;

  /** Each heater has all nine figures. */
  public static HeaterModel train(List<double[]> tested) {
    Function<Figure, Contest> contest =
        result ->
            Contest.of(
                tested.stream()
                    .map(
                        one ->
                            new Sample(
                                Arrays.copyOf(one, Figure.ROOF.size()),
                                one[result.index()],
                                make(one)))
                    .toList(),
                SEED);
    return new HeaterModel(
        Experience.of(tested),
        tested.size(),
        contest.apply(Figure.COLLECTION_RATE),
        contest.apply(Figure.LOSS_COEFFICIENT));
  }

  /** Repeated tests of one heater would let a learner score on what it has seen. */
  private static List<Double> make(double[] heater) {
    return Arrays.stream(heater, 0, Figure.ROOF.size()).boxed().toList();
  }

  public static int countDifferent(List<double[]> tested) {
    return (int) tested.stream().map(HeaterModel::make).distinct().count();
  }

  public List<Estimate> estimate(List<double[]> figures) {
    double[] rates = collectionRate.winner().predict(figures);
    double[] losses = lossCoefficient.winner().predict(figures);
    return IntStream.range(0, figures.size())
        .mapToObj(
            i -> {
              List<Figure> outside = experience.outside(figures.get(i));
              return new Estimate(
                  interval(collectionRate, rates[i], 0),
                  interval(lossCoefficient, losses[i], 0),
                  outside,
                  outside.isEmpty() && experience.isUnusual(figures.get(i)));
            })
        .toList();
  }

  /** The six figures of an installed heater, with the final temperature that they suggest. */
  public double[] completed(double[] six, double deviations) {
    double[] figures = Arrays.copyOf(six, Figure.ROOF.size());
    figures[Figure.FINAL_TEMPERATURE.index()] = experience.finalTemperatureC(figures, deviations);
    return figures;
  }

  /** The intervals are wider by what that temperature might have changed. */
  public Estimate estimateWithoutTemperature(double[] six) {
    List<Estimate> three =
        estimate(
            DoubleStream.of(0, -DEVIATIONS_OF_90_PERCENT, DEVIATIONS_OF_90_PERCENT)
                .mapToObj(by -> completed(six, by))
                .toList());
    BiFunction<Contest, Function<Estimate, Estimate.Interval>, Estimate.Interval> widened =
        (contest, result) ->
            interval(
                contest,
                result.apply(three.get(0)).value(),
                (result.apply(three.get(2)).value() - result.apply(three.get(1)).value()) / 2);
    return new Estimate(
        widened.apply(collectionRate, Estimate::collectionRate),
        widened.apply(lossCoefficient, Estimate::lossCoefficient),
        three.get(0).outside(),
        three.get(0).unusual());
  }

  private static Estimate.Interval interval(Contest contest, double value, double widerBy) {
    return new Estimate.Interval(
        value,
        Math.max(0, value - Math.hypot(contest.below(), widerBy)),
        value + Math.hypot(contest.above(), widerBy));
  }

  public byte[] toBytes() {
    return Numbers.toBytes(
        FORMAT,
        out -> {
          for (double[] values :
              List.of(
                  experience.least(),
                  experience.most(),
                  experience.logMeans(),
                  experience.precision())) {
            Numbers.write(out, values);
          }
          out.writeInt(heaters);
          collectionRate.write(out);
          lossCoefficient.write(out);
        });
  }

  public static HeaterModel fromBytes(byte[] bytes) {
    return Numbers.fromBytes(
        bytes,
        FORMAT,
        in ->
            new HeaterModel(
                new Experience(
                    Numbers.read(in), Numbers.read(in), Numbers.read(in), Numbers.read(in)),
                in.readInt(),
                Contest.read(in),
                Contest.read(in)));
  }

  /** The model that learned from simulated heaters. It ships in the jar, trained beforehand. */
  public static HeaterModel simulated() {
    try (InputStream in = HeaterModel.class.getResourceAsStream(FIRST_MODEL)) {
      return fromBytes(Objects.requireNonNull(in, FIRST_MODEL).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static HeaterModel trainOnSimulated(int heaters) {
    HeaterModel model = train(HeaterPhysics.draw(heaters, SEED));
    Experience drawnOver = model.experience.over(HeaterPhysics.LEAST, HeaterPhysics.MOST);
    return new HeaterModel(drawnOver, model.heaters, model.collectionRate, model.lossCoefficient);
  }

  /** Trains the simulated model into the folder that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    Files.write(
        Files.createDirectories(Path.of(arguments[0])).resolve(FIRST_MODEL),
        trainOnSimulated(SIMULATED_HEATERS).toBytes());
  }
}
