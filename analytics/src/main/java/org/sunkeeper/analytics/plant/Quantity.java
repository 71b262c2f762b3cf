package org.sunkeeper.analytics.plant;

import static org.sunkeeper.analytics.plant.Limits.range;
import static org.sunkeeper.analytics.plant.Limits.slow;
import static org.sunkeeper.analytics.plant.Quantity.Aggregation.MEAN;
import static org.sunkeeper.analytics.plant.Quantity.Aggregation.SUM;
import static org.sunkeeper.analytics.plant.Quantity.Origin.ARRAY;
import static org.sunkeeper.analytics.plant.Quantity.Origin.CIRCUIT;
import static org.sunkeeper.analytics.plant.Quantity.Origin.WEATHER;
import static org.sunkeeper.analytics.plant.Quantity.Sampling.AMOUNT;
import static org.sunkeeper.analytics.plant.Quantity.Sampling.COUNT;
import static org.sunkeeper.analytics.plant.Quantity.Sampling.EVENTS;
import static org.sunkeeper.analytics.plant.Quantity.Sampling.LEVEL;
import static org.sunkeeper.analytics.plant.Quantity.Sampling.STATE;

import java.util.List;
import java.util.Optional;
import org.sunkeeper.analytics.Internal;

/**
 * What a sensor measures. Each states all that generic code asks of it, and nothing has a default,
 * so a new quantity is one line here and its name in the pages' bundle.
 */
public enum Quantity {
  POA_IRRADIANCE(Dimension.IRRADIANCE, range(-50, 2000), MEAN, LEVEL, Course.SUNLIGHT, ARRAY),
  GHI(Dimension.IRRADIANCE, range(-50, 2000), MEAN, LEVEL, Course.SUNLIGHT, WEATHER),
  DNI(Dimension.IRRADIANCE, range(-50, 1500), MEAN, LEVEL, Course.SUNLIGHT, WEATHER),
  DC_POWER(Dimension.POWER, range(-1e6, 2e9), SUM, LEVEL, Course.POWER, ARRAY),
  AC_POWER(Dimension.POWER, range(-1e6, 2e9), SUM, LEVEL, Course.POWER, ARRAY),
  DC_VOLTAGE(Dimension.VOLTAGE, range(-50, 2000), MEAN, LEVEL, Course.FREE, ARRAY),
  DC_CURRENT(Dimension.CURRENT, range(-50, 2e4), SUM, LEVEL, Course.CURRENT, ARRAY),
  ENERGY_COUNTER(Dimension.ENERGY, range(0, 1e14), SUM, COUNT, Course.METER, ARRAY),
  INTERVAL_ENERGY(Dimension.ENERGY, range(-1e6, 1e11), SUM, AMOUNT, Course.FREE, ARRAY),
  AIR_TEMPERATURE(Dimension.TEMPERATURE, slow(-70, 65, 10), MEAN, LEVEL, Course.AIR, WEATHER),
  MODULE_TEMPERATURE(Dimension.TEMPERATURE, slow(-70, 110, 35), MEAN, LEVEL, Course.MODULE, ARRAY),
  INLET_TEMPERATURE(Dimension.TEMPERATURE, slow(-50, 650, 80), MEAN, LEVEL, Course.FREE, CIRCUIT),
  OUTLET_TEMPERATURE(Dimension.TEMPERATURE, slow(-50, 650, 80), MEAN, LEVEL, Course.FREE, CIRCUIT),
  TANK_TEMPERATURE(Dimension.TEMPERATURE, slow(-30, 130, 20), MEAN, LEVEL, Course.FREE, CIRCUIT),
  COLLECTOR_TEMPERATURE(
      Dimension.TEMPERATURE, slow(-70, 350, 45), MEAN, LEVEL, Course.FREE, CIRCUIT),
  VOLUME_FLOW(Dimension.VOLUME_FLOW, range(-0.01, 10), MEAN, LEVEL, Course.FREE, CIRCUIT),
  MASS_FLOW(Dimension.MASS_FLOW, range(-10, 1e4), MEAN, LEVEL, Course.FREE, CIRCUIT),
  WIND_SPEED(Dimension.SPEED, range(0, 100), MEAN, LEVEL, Course.FREE, WEATHER),
  RAIN(Dimension.DEPTH, range(0, 1000), MEAN, EVENTS, Course.FREE, WEATHER),
  RAIN_COUNTER(Dimension.DEPTH, range(0, 1e6), MEAN, COUNT, Course.FREE, WEATHER),
  FOCUS(Dimension.FRACTION, range(0, 1), MEAN, STATE, Course.FREE, CIRCUIT),
  DHI(Dimension.IRRADIANCE, range(-50, 1500), MEAN, LEVEL, Course.SUNLIGHT, WEATHER),
  POWER_LIMIT(Dimension.LIMIT, range(0, 2e9), MEAN, STATE, Course.FREE, ARRAY),
  /** Positive towards the west. */
  TRACKER_ANGLE(Dimension.ANGLE, range(-95, 95), MEAN, LEVEL, Course.FREE, ARRAY),
  AC_VOLTAGE(Dimension.VOLTAGE, range(-1, 1e6), MEAN, LEVEL, Course.FREE, ARRAY),
  STATUS_CODE(Dimension.FRACTION, range(-1e13, 1e13), MEAN, STATE, Course.FREE, ARRAY);

  /** How several sensors of one installation become one series. */
  enum Aggregation {
    SUM,
    MEAN
  }

  /** What a value says about the time around its stamp. */
  @Internal
  public enum Sampling {
    /** A moment's value, or the mean of an interval. */
    LEVEL,
    /** What came together in one of a row of intervals. */
    AMOUNT,
    /** All that has come together since a reset. */
    COUNT,
    /** What came since the last reading. There may be no reading while nothing comes. */
    EVENTS,
    /** It holds until the next reading. */
    STATE;

    /** Whether a value that is stamped at an end of its interval stands for the middle. */
    public boolean isOfInterval() {
      return switch (this) {
        case LEVEL, AMOUNT -> true;
        case COUNT, EVENTS, STATE -> false;
      };
    }
  }

  /** The course that a working sensor's readings take, which the quality checks hold them to. */
  @Internal
  public enum Course {
    SUNLIGHT,
    /** It follows the sun, up to an inverter's limit. */
    POWER,
    /** It follows the sun. */
    CURRENT,
    /** It only rises, but for resets. */
    METER,
    AIR,
    MODULE,
    /** It may rightly stand still for any time. */
    FREE
  }

  /** Where such a sensor usually is. */
  @Internal
  public enum Origin {
    /** At a PV array, whose logger may sleep with the inverter. */
    ARRAY,
    /** At the site's weather station, for all installations. */
    WEATHER,
    /** At a collector or its fluid circuit. */
    CIRCUIT
  }

  private final Dimension dimension;

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  private final Limits limits;

  private final Aggregation aggregation;
  private final Sampling sampling;
  private final Course course;
  private final Origin origin;

  Quantity(
      Dimension dimension,
      Limits limits,
      Aggregation aggregation,
      Sampling sampling,
      Course course,
      Origin origin) {
    this.dimension = dimension;
    this.limits = limits;
    this.aggregation = aggregation;
    this.sampling = sampling;
    this.course = course;
    this.origin = origin;
  }

  /** The first is the base unit. */
  public List<Unit> units() {
    return dimension.units();
  }

  /** The one to propose where nothing says which it is. */
  @Internal
  public Unit usualUnit() {
    return dimension.usualUnit();
  }

  /** Finds a unit as people type it, such as "kw", "°C" or "W/m²". */
  public Optional<Unit> unit(String typed) {
    String symbol =
        typed
            .strip()
            .replaceFirst("^°$", "deg")
            .replace("°", "")
            .replace('²', '2')
            .replace('³', '3');
    if (symbol.startsWith("mW")) {
      return Optional.empty(); // Milliwatts are not megawatts.
    }
    return units().stream().filter(unit -> unit.symbol().equalsIgnoreCase(symbol)).findFirst();
  }

  public boolean isPossible(double baseValue) {
    return baseValue >= limits.lowest() && baseValue <= limits.highest();
  }

  /** How far it cannot leave and return within minutes, in the base unit. It may be infinite. */
  @Internal
  public double spike() {
    return limits.spike();
  }

  /** Whether two such sensors on one installation measure parts of a whole, like two strings. */
  public boolean addsUp() {
    return aggregation == SUM;
  }

  /** Whether it is power or energy. */
  @Internal
  public boolean isOutput() {
    return dimension == Dimension.POWER || dimension == Dimension.ENERGY;
  }

  @Internal
  public Sampling sampling() {
    return sampling;
  }

  @Internal
  public Course course() {
    return course;
  }

  @Internal
  public Origin origin() {
    return origin;
  }
}
