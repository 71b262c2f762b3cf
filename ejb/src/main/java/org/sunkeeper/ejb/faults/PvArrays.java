package org.sunkeeper.ejb.faults;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sunkeeper.analytics.faults.Datasheet;
import org.sunkeeper.analytics.faults.PvPlant;
import org.sunkeeper.analytics.output.Source;
import org.sunkeeper.analytics.plant.PvArray;
import org.sunkeeper.analytics.plant.Quantity;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.persistence.plant.Installation;

/** Reads what is registered of a PV array. */
public final class PvArrays {
  public static final String TYPE = "PV_ARRAY";
  static final String HEAT_COEFFICIENT = "powerPercentPerK";

  private PvArrays() {}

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
}
