package org.sunkeeper.ejb.faults;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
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
  static final String TYPE = "PV_ARRAY";

  /** Readings this far beyond a span let its first and last samples be interpolated. */
  private static final Duration MARGIN = Duration.ofHours(3);

  private static final int DAYS_PER_READ = 28;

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
    return new PvPlant(
        nameplate(installation),
        installation.site().location(),
        powerSource(installation).equals(Optional.of(Quantity.AC_POWER)));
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

  /** A meter's steps are too coarse to judge a moment by, so it gives each day's energy alone. */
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

  /** Irradiance that is worked out from the level is too rough to judge a moment by. */
  static boolean hasLevelSunAlone(Installation installation) {
    return has(installation, Quantity.GHI)
        && !has(installation, Quantity.POA_IRRADIANCE)
        && !hasEnergyAlone(installation);
  }

  PvSamples withTransposedSun(Installation installation, TimeSpan span, PvSamples samples) {
    Series levelWM2 =
        measurements.read(
            installation,
            Quantity.GHI,
            new TimeSpan(span.from().minus(MARGIN), span.to().plus(MARGIN)));
    double[] planeWM2 =
        Transposition.onPlane(
                new Series(samples.timesMs(), levelWM2.at(samples.timesMs())),
                installation.site().location(),
                nameplate(installation).normal())
            .values();
    return new PvSamples(
        samples.timesMs(),
        samples.powerW(),
        planeWM2,
        samples.moduleC(),
        samples.airC(),
        samples.voltageV());
  }

  PvSamples samples(Installation installation, TimeSpan span) {
    if (hasEnergyAlone(installation)) {
      Series meanW =
          Series.sum(energy(installation, span).stream().map(EnergyIntervals::meanPowerW).toList());
      return PvSamples.align(
          meanW.between(span.from().toEpochMilli(), span.to().toEpochMilli()),
          Series.EMPTY,
          Series.EMPTY,
          Series.EMPTY,
          Series.EMPTY);
    }
    TimeSpan wider = new TimeSpan(span.from().minus(MARGIN), span.to().plus(MARGIN));
    Function<Quantity, Series> read = quantity -> measurements.read(installation, quantity, wider);
    Series voltageV = read.apply(Quantity.DC_VOLTAGE);
    Quantity source = powerSource(installation).orElseThrow();
    Series powerW =
        source == Quantity.DC_CURRENT ? read.apply(source).times(voltageV) : read.apply(source);
    return PvSamples.align(
        powerW.between(span.from().toEpochMilli(), span.to().toEpochMilli()),
        read.apply(Quantity.POA_IRRADIANCE),
        read.apply(Quantity.MODULE_TEMPERATURE),
        read.apply(Quantity.AIR_TEMPERATURE),
        voltageV);
  }

  /** A span of any length, thinned as it is read. */
  PvSamples history(Installation installation, TimeSpan span) {
    return PvSamples.concat(
        Days.blocksOf(comparableDays(installation, span.days(ZoneOffset.UTC)), DAYS_PER_READ)
            .stream()
            .map(
                block ->
                    samples(installation, TimeSpan.of(block, ZoneOffset.UTC).within(span))
                        .thinned())
            .toList());
  }
}
