package org.sunkeeper.ejb.faults;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sunkeeper.analytics.faults.Datasheet;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.plant.Mounting;
import org.sunkeeper.analytics.plant.Plane;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.analytics.solar.SingleAxisTracker;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.plant.Equipment;
import org.sunkeeper.persistence.plant.Installation;
import org.sunkeeper.persistence.plant.Site;

/** Reads what is registered of a PV array. */
public final class PvArrays {
  public static final String TYPE = "PV_ARRAY";
  static final String HEAT_COEFFICIENT = "powerPercentPerK";

  static final String PLANES = "planes";
  static final String TRACKER = "tracker";
  private static final double USUAL_GROUND_COVER = 0.35;

  private PvArrays() {}

  /** Empty for another kind of installation. */
  public static Optional<PvArray> of(Installation installation) {
    return Optional.of(installation)
        .filter(one -> one.type().equals(TYPE))
        .map(PvArrays::nameplate);
  }

  static PvArray nameplate(Installation installation) {
    Fields fields = Fields.of(JsonText.object(installation.specification()));
    List<Mounting.Part> planes = planes(fields);
    SingleAxisTracker tracker = fields.has(TRACKER) ? tracker(fields) : null;
    Plane first =
        planes.isEmpty()
            ? new Plane(
                fields.number("tilt"),
                tracker == null ? fields.number("azimuth") : tracker.axisAzimuth())
            : planes.get(0).plane();
    return new PvArray(
        (int) fields.number("modulesPerString"),
        planes.isEmpty()
            ? (int) fields.number("strings")
            : planes.stream().mapToInt(Mounting.Part::strings).sum(),
        fields.number("modulePowerW"),
        first.tilt(),
        first.azimuth(),
        fields.has("inverterLimitW")
            ? OptionalDouble.of(fields.number("inverterLimitW"))
            : OptionalDouble.empty(),
        new Mounting(planes.size() > 1 ? planes : List.of(), tracker));
  }

  /** As it was built on a day. */
  public static PvArray nameplate(Installation installation, LocalDate date) {
    return nameplate(Equipment.on(installation, date).built());
  }

  static List<Mounting.Part> planes(Fields fields) {
    return fields.objects(PLANES).stream()
        .map(
            one ->
                new Mounting.Part(
                    new Plane(one.number("tilt"), one.number("azimuth")),
                    (int) one.number("strings")))
        .toList();
  }

  private static SingleAxisTracker tracker(Fields array) {
    Fields fields = array.object(TRACKER);
    return new SingleAxisTracker(
        array.number("tilt"),
        fields.optionalNumber("axisAzimuth", 0, 360).orElse(180),
        fields.number("maxAngle"),
        fields.optionalNumber("groundCoverRatio", 0, 1).orElse(USUAL_GROUND_COVER),
        !fields.has("backtracking") || fields.flag("backtracking"));
  }

  static PvPlant plant(Installation installation) {
    Fields fields = Fields.of(JsonText.object(installation.specification()));
    return new PvPlant(
        nameplate(installation),
        installation.site().location(),
        hasOutput(installation)
            && OutputSensors.sources(installation).stream().noneMatch(Source::isDc),
        new Datasheet(
            fields.optionalNumber("moduleVmpV", 0, Double.MAX_VALUE),
            fields.has(HEAT_COEFFICIENT)
                ? fields.number(HEAT_COEFFICIENT) / 100
                : Datasheet.USUAL.powerPerK()));
  }

  /** A meter's steps are too coarse to judge a moment by. */
  static boolean hasEnergyAlone(Installation installation) {
    List<Source> sources = OutputSensors.sources(installation);
    return !sources.isEmpty() && sources.stream().allMatch(Source::isMeter);
  }

  static boolean hasOutput(Installation installation) {
    return !OutputSensors.sources(installation).isEmpty();
  }

  static boolean has(Installation installation, Quantity quantity) {
    return !installation.sensors(quantity).isEmpty();
  }

  static Stream<Installation> withOutput(Site site) {
    return site.installations().stream().filter(one -> one.type().equals(TYPE) && hasOutput(one));
  }
}
