package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.Availability;
import org.sunkeeper.analytics.faults.Datasheet;
import org.sunkeeper.analytics.faults.Neighbour;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.faults.PvSamples;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.plant.Transposition;
import org.sunkeeper.analytics.readings.Days;
import org.sunkeeper.analytics.readings.EnergyIntervals;
import org.sunkeeper.analytics.readings.Series;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.TimeSpan;
import org.sunkeeper.ejb.readings.Measurements;
import org.sunkeeper.persistence.plant.Installation;

/** Reads a PV array's nameplate and samples from what is stored. */
@ApplicationScoped
public class PvArrays {
  public static final String TYPE = "PV_ARRAY";
  static final String HEAT_COEFFICIENT = "powerPercentPerK";

  /** Readings this far beyond a span let its first and last samples be interpolated. */
  private static final Duration MARGIN = Duration.ofHours(3);

  private static final int DAYS_PER_READ = 28;
  private static final double FLOWING_FROM_A = 0.1;

  @Inject Measurements measurements;

  /** Empty for another kind of installation. */
  public static Optional<PvArray> of(Installation installation) {
    return Optional.of(installation)
        .filter(one -> one.type().equals(TYPE))
        .map(PvArrays::nameplate);
  }

  static PvArray nameplate(Installation installation) {
    Fields fields = Fields.of(JsonText.object(installation.specification()));
    return new PvArray(
        (int) fields.number("modulesPerString"),
        (int) fields.number("strings"),
        fields.number("modulePowerW"),
        fields.number("tilt"),
        fields.number("azimuth"),
        fields.has("inverterLimitW")
            ? OptionalDouble.of(fields.number("inverterLimitW"))
            : OptionalDouble.empty());
  }

  static PvPlant plant(Installation installation) {
    Fields fields = Fields.of(JsonText.object(installation.specification()));
    return new PvPlant(
        nameplate(installation),
        installation.site().location(),
        powerSource(installation).equals(Optional.of(Quantity.AC_POWER))
            || hasEnergyAlone(installation),
        new Datasheet(
            fields.optionalNumber("moduleVmpV", 0, Double.MAX_VALUE),
            fields.has(HEAT_COEFFICIENT)
                ? fields.number(HEAT_COEFFICIENT) / 100
                : Datasheet.USUAL.powerPerK()));
  }

  /** DC power, else current times voltage, else AC power, else energy. */
  static Optional<Quantity> powerSource(Installation installation) {
    return Stream.of(
            Quantity.DC_POWER,
            Quantity.DC_CURRENT,
            Quantity.AC_POWER,
            Quantity.ENERGY_COUNTER,
            Quantity.INTERVAL_ENERGY)
        .filter(quantity -> has(installation, quantity))
        .filter(
            quantity -> quantity != Quantity.DC_CURRENT || has(installation, Quantity.DC_VOLTAGE))
        .findFirst();
  }

  /** A meter's steps are too coarse to judge a moment by. */
  static boolean hasEnergyAlone(Installation installation) {
    return powerSource(installation)
        .filter(source -> source == Quantity.ENERGY_COUNTER || source == Quantity.INTERVAL_ENERGY)
        .isPresent();
  }

  List<EnergyIntervals> energy(Installation installation, TimeSpan span) {
    return measurements.energy(
        installation,
        powerSource(installation).orElseThrow(),
        span,
        nameplate(installation).ratedPowerW());
  }

  static boolean has(Installation installation, Quantity quantity) {
    return !installation.sensors(quantity).isEmpty();
  }

  /** The UTC days, among some, that have power readings. */
  private NavigableSet<LocalDate> powerDays(Installation installation, Days among) {
    return powerSource(installation)
        .map(source -> measurements.days(installation, source, among))
        .orElseGet(TreeSet::new);
  }

  /** The UTC days, among some, that have both power and irradiance. */
  NavigableSet<LocalDate> comparableDays(Installation installation, Days among) {
    NavigableSet<LocalDate> days =
        hasEnergyAlone(installation) ? new TreeSet<>() : powerDays(installation, among);
    days.retainAll(measurements.days(installation, Quantity.POA_IRRADIANCE, among));
    return days;
  }

  PvReadings read(Installation installation, TimeSpan span) {
    Function<Quantity, Series> read =
        quantity -> measurements.read(installation, quantity, span.widenedBy(MARGIN));
    Series irradianceWm2 =
        has(installation, Quantity.POA_IRRADIANCE)
            ? read.apply(Quantity.POA_IRRADIANCE)
            : Transposition.onPlane(
                read.apply(Quantity.GHI),
                installation.site().location(),
                nameplate(installation).normal());
    Series currentA = read.apply(Quantity.DC_CURRENT);
    Series voltageV = voltageV(installation, currentA, span);
    return new PvReadings(
        powerW(installation, span, () -> currentA.times(voltageV)),
        irradianceWm2,
        read.apply(Quantity.MODULE_TEMPERATURE),
        read.apply(Quantity.AIR_TEMPERATURE),
        voltageV,
        currentA);
  }

  Neighbour asNeighbour(Installation installation, TimeSpan span) {
    return new Neighbour(
        plant(installation), powerW(installation, span, () -> read(installation, span).powerW()));
  }

  private Series powerW(Installation installation, TimeSpan span, Supplier<Series> product) {
    Quantity source = powerSource(installation).orElseThrow();
    if (hasEnergyAlone(installation)) {
      return Series.sum(
          energy(installation, span).stream().map(EnergyIntervals::meanPowerW).toList());
    }
    return source == Quantity.DC_CURRENT
        ? product.get()
        : measurements.read(installation, source, span.widenedBy(MARGIN));
  }

  /**
   * Where each input has its own pair of sensors, one without current must not pull the mean down.
   */
  private Series voltageV(Installation installation, Series currentA, TimeSpan span) {
    TimeSpan wider = span.widenedBy(MARGIN);
    Series meanV = measurements.read(installation, Quantity.DC_VOLTAGE, wider);
    int inputs = installation.sensors(Quantity.DC_VOLTAGE).size();
    if (inputs < 2 || inputs != installation.sensors(Quantity.DC_CURRENT).size()) {
      return meanV;
    }
    List<Series> volts = measurements.each(installation, Quantity.DC_VOLTAGE, wider);
    List<Series> amperes = measurements.each(installation, Quantity.DC_CURRENT, wider);
    double[] powerW =
        Series.sum(
                IntStream.range(0, inputs)
                    .mapToObj(at -> amperes.get(at).times(volts.get(at)))
                    .toList())
            .at(currentA.timesMs());
    double[] weightedV = meanV.at(currentA.timesMs());
    Arrays.setAll(
        weightedV,
        i ->
            currentA.values()[i] > FLOWING_FROM_A
                ? powerW[i] / currentA.values()[i]
                : weightedV[i]);
    return new Series(currentA.timesMs(), weightedV);
  }

  /** What shows that it worked, at the times that its logger gave. */
  Series output(Installation installation, PvReadings read, TimeSpan span) {
    return switch (powerSource(installation).orElseThrow()) {
      case INTERVAL_ENERGY ->
          measurements.read(installation, Quantity.INTERVAL_ENERGY, span.widenedBy(MARGIN));
      case ENERGY_COUNTER -> Availability.ofCounted(read.powerW());
      default -> read.powerW();
    };
  }

  /** A span of any length, thinned as it is read. */
  PvSamples history(Installation installation, TimeSpan span) {
    return PvSamples.concat(
        Days.blocksOf(comparableDays(installation, span.days(ZoneOffset.UTC)), DAYS_PER_READ)
            .stream()
            .map(
                block ->
                    read(installation, TimeSpan.of(block, ZoneOffset.UTC))
                        .samples(TimeSpan.of(block, ZoneOffset.UTC).within(span))
                        .thinned())
            .toList());
  }
}
